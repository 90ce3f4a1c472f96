import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import sharp from 'sharp'
import { beforeAll, describe, expect, it } from 'vitest'
import { layoutShift, loadImages, serve, useBrowser } from '../support/browser'
import { block } from '../support/diagrams'
import { photo } from '../support/images'
import { buildSite, ROOT } from '../support/site'

const open = useBrowser()

const HABITS = join(ROOT, 'test', 'fixtures', 'habits')
const MACROS = [
  'image::wide.png[]',
  'image::small.png[]',
  'image::wide.png[,300]',
  'image::wide.png[dark=small.png]',
  'image::small.png[sources=wide.png]',
  'image::small.png[link=self,dark=wide.png]',
  'image:wide.png[]',
  'image:small.png[dark=wide.png]',
]
const GRAPH = block('graphviz', 'digraph { rankdir=LR; a -> b -> c }')
const RED = { input: { create: { width: 300, height: 100, channels: 3, background: 'red' } }, left: 300, top: 100 }
const wide = await photo(1200, 400).composite([RED]).png().toBuffer()
const images = { 'wide.png': wide, 'small.png': await sharp(wide).resize(360).png().toBuffer() }
const pages = {
  index: `= Images\n\n${MACROS.join('\n\n')}`,
  figures: `= Figures\n\n${MACROS.map((macro, index) => `[#f${index}]\n${macro}\n\n[hotspots="25,25,25,25",figure=f${index}]\n* Red\n\n`).join('')}`,
}

let site, twoFormats, plain
beforeAll(async () => {
  site = await buildSite({ images, pages: { ...pages, diagram: GRAPH + GRAPH.replace(']', ',format=png]') } })
  twoFormats = await buildSite({ images, pages, config: { pictures: { formats: ['avif', 'webp'], widths: [480] } } })
  const drawing = site.read(join('guide', site.all('img', 'diagram')[0].getAttribute('src')))
  plain = await buildSite({
    images: { ...images, 'graph.svg': drawing },
    pages: { ...pages, diagram: 'image::graph.svg[]\n\nimage::graph.svg[]' },
    config: false,
  })
})

async function show(built, name, habit, options = {}) {
  const body = `body { margin: 0 auto; max-width: 780px }\n${readFileSync(join(HABITS, habit), 'utf8')}`
  const beforeLoad = (page) => page.route('**/plain.css', (route) => route.fulfill({ contentType: 'text/css', body }))
  const page = await open(`${await serve(built)}/guide/${name}.html`, { beforeLoad, ...options })
  if (options.javaScriptEnabled !== false) await loadImages(page)
  return page
}

const boxesOf = (page) =>
  page.$$eval('article img', (all) =>
    all.map((it) => it.getBoundingClientRect()).map(({ x, y, width, height }) => [x, y, width, height]),
  )
const nearly = (boxes) => boxes.map((box) => box.map((value) => expect.closeTo(value, -0.3)))

/** For each region, whether the image is red just inside two of its corners, and just outside them. */
async function rednessOf(page) {
  const regions = await page.$$eval('.hotspot-shape', (all) => all.map((it) => it.getBoundingClientRect().toJSON()))
  const shot = await page.screenshot({ fullPage: true, style: '.hotspot-frame > [aria-hidden] { opacity: 0 }' })
  const { data, info } = await sharp(shot).raw().toBuffer({ resolveWithObject: true })
  const isRed = (x, y) => data[(Math.floor(y) * info.width + Math.floor(x)) * info.channels + 1] < 25
  return regions.map(({ left, top, right, bottom }) =>
    [3, -3].flatMap((by) => [
      isRed(left + by, top + 4),
      isRed(left + 4, top + by),
      isRed(right - by, bottom - 4),
      isRed(right - 4, bottom - by),
    ]),
  )
}
const ON_THE_RED = MACROS.map(() => [true, true, true, true, false, false, false, false])

describe.each(readdirSync(HABITS))('in a UI with %s', (habit) => {
  it.each([
    ['an image', 'index', () => site],
    ['an image in two formats', 'index', () => twoFormats],
    ['a figure', 'figures', () => site],
    ['a diagram', 'diagram', () => site],
  ])('%s has the box that it has without the extension', async (_, name, getSite) => {
    const [now, before] = [await show(getSite(), name, habit), await show(plain, name, habit)]
    expect(await boxesOf(now)).toEqual(nearly(await boxesOf(before)))
  })

  it('regions lie on the picture, at another width, in print and without JavaScript too', async () => {
    const page = await show(site, 'figures', habit)
    expect(await rednessOf(page)).toEqual(ON_THE_RED)
    await page.setViewportSize({ width: 500, height: 900 })
    await expect.poll(() => rednessOf(page)).toEqual(ON_THE_RED)
    await page.emulateMedia({ media: 'print' })
    await expect.poll(() => rednessOf(page)).toEqual(ON_THE_RED)
    const still = await show(site, 'figures', habit, { javaScriptEnabled: false })
    expect(await rednessOf(still)).toEqual(ON_THE_RED)
  })
})

it('a rule with one parent holds from the first paint', async () => {
  const page = await show(site, 'figures', 'capped.css', { viewport: { width: 1280, height: 3000 } })
  expect(await layoutShift(page)).toBe(0)
})

it.each(['index', 'figures'])('a lightbox finds the file in the first child of .image, on %s', async (name) => {
  const filesOf = async (built) =>
    (await show(built, name, 'bare.css')).$$eval('.image', (all) => all.map((it) => it.children[0].getAttribute('src')))
  expect(new Set(await filesOf(site))).toEqual(new Set(await filesOf(plain)))
})

it("the viewer leaves a click alone that the UI's lightbox has taken", async () => {
  const page = await show(site, 'figures', 'capped.css')
  const images = page.locator('.hotspot-frame img')
  await images.first().evaluate((it) => it.addEventListener('click', (event) => event.preventDefault()))
  await images.first().click({ position: { x: 30, y: 30 } })
  await images.nth(1).click({ position: { x: 30, y: 30 } })
  expect(await page.locator('dialog img').getAttribute('src')).toMatch(/small\.png$/)
})
