import { writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { execFileSync } from 'node:child_process'
import { beforeAll, describe, expect, it } from 'vitest'
import {
  axeFindings,
  layoutShift,
  loadImages,
  scrollsSideways,
  serve,
  useBrowser,
  withoutWebFonts,
} from '../support/browser'
import { gapOf } from '../support/geometry'
import { boxOfColour, MARKED_IMAGES, REGIONS, screen } from '../support/marks'
import { buildSite, ROOT, scratchDirectory, UIS, writeFiles } from '../support/site'

const open = useBrowser()

const CROPS = [
  'app.png[App,crop=dialog]',
  'app.png[App,300,crop=dialog]',
  'app.png[App,300,300,crop=dialog]',
  'app.png[App,60%,crop=dialog]',
  'app.png[App,crop=dialog,density=2,dark=app-dark.png]',
  'app.png[App,crop=dialog,opts=unoptimized]',
  'app.png[App,60%,crop=dialog,dark=app-dark.png,opts=unoptimized]',
  'app.svg[App,crop=dialog]',
  'app.svg[App,crop=dialog,opts=inline]',
]
const PAGES = {
  index:
    '= Marks\n\nBefore\n\nimage::app.png[App,box=save,arrow="logo at left; help",inset=help]\n\n[hotspots="save; help; logo"]\n. One\n. Two\n. Three',
  crops: `= Crops\n\n${CROPS.map((macro, index) => `== Step ${index}\n\nimage::${macro}\n\nClick *Save*.\n\n`).join('')}`,
  one: '= One\n\nimage::app.png[App,crop=dialog,box=save,inset=help,dark=app-dark.png]\n\nClick *Save*.',
  inked: '= Inked\n\nimage::inked.png[App,arrow=save,inset=logo]\n\nAfter',
}
const boxesOf = (page, selector) =>
  page.locator(selector).evaluateAll((all) => all.map((element) => element.getBoundingClientRect().toJSON()))
const boxOf = async (page, selector) => (await boxesOf(page, selector))[0]

/** How far the outline of each figure's region is from the blue pixels that the figure shows. */
async function errorsOfRegions(page) {
  const errors = []
  for (const frame of await page.locator('.hotspot-frame').all()) {
    const shown = await boxOfColour(await frame.screenshot(), '#0000ff', 110)
    const region = await frame.evaluate((element) => {
      const { x, y } = element.getBoundingClientRect()
      const box = element.querySelector('.hotspot-shape').getBoundingClientRect()
      return { x: box.x - Math.floor(x), y: box.y - Math.floor(y), width: box.width, height: box.height }
    })
    errors.push(Math.max(...Object.keys(region).map((key) => Math.abs(region[key] - shown[key]))))
  }
  return errors
}

describe.each(UIS)('in %s', (_, ui) => {
  let site
  beforeAll(async () => {
    // Text lies on every side of Save but its top, and everywhere else but below the logo's right.
    const inked = await screen({
      inked: [
        [100, 0, 1500, 440],
        [0, 440, 980, 360],
        [1170, 440, 430, 360],
        [980, 670, 190, 130],
      ],
    })
    const images = { ...MARKED_IMAGES, 'inked.png': inked, 'inked.png.regions.yml': REGIONS }
    site = await buildSite({ ui, images, pages: PAGES })
  })

  it.each([
    [1280, {}],
    [360, {}],
    [700, { javaScriptEnabled: false }],
  ])('marks keep clear of each other, of markers and of the text, at %i px with %j', async (width, options) => {
    const page = await open(site.url(), { viewport: { width, height: 900 }, ...options })
    const all = async (selector) => Promise.all((await page.locator(selector).all()).map((it) => it.boundingBox()))
    const things = await all('.figure-mark:not(.is-box), .hotspot-marker')
    expect(things).toHaveLength(6)
    const texts = await all('.paragraph p, ol')
    const overlaps = things.flatMap((a, index) => [...things.slice(0, index), ...texts].filter((b) => gapOf(a, b) < -1))
    expect(overlaps).toEqual([])
    expect(things.filter(({ x, width: own }) => x < 0 || x + own > width)).toEqual([])
  })

  it('a box goes around its control, with one weight at every size', async () => {
    const page = await open(site.url())
    for (const width of [1280, 360]) {
      await page.setViewportSize({ width, height: 900 })
      const box = await boxOf(page, '.is-box')
      const region = await boxOf(page, '.hotspot-region[data-hotspot$="-1"]')
      const gaps = [region.left - box.left, region.top - box.top, box.right - region.right, box.bottom - region.bottom]
      expect(gaps.filter((gap) => gap < 2.5 || gap > 8)).toEqual([])
      expect(await page.locator('.is-box .figure-line').evaluate((line) => getComputedStyle(line).strokeWidth)).toBe(
        '3px',
      )
      expect(await scrollsSideways(page)).toBe(false)
    }
  })

  it('an arrow comes from the side with the least ink, and an inset hides no text', async () => {
    const page = await open(site.url('inked'))
    const image = await boxOf(page, '.hotspot-frame img')
    const arrow = await boxOf(page, '.is-arrow')
    expect(Math.abs(arrow.bottom - (image.top + image.height * 0.75))).toBeLessThan(1.5)
    expect(arrow.height).toBeGreaterThan(arrow.width)
    const inset = await boxOf(page, '.is-inset')
    expect(gapOf(inset, image)).toBeGreaterThan(0)
    expect(gapOf(inset, await boxOf(page, '.paragraph'))).toBeGreaterThan(0)
  })

  it('an inset lies on empty ground, and on a phone below the image', async () => {
    const page = await open(site.url())
    expect(gapOf(await boxOf(page, '.is-inset'), await boxOf(page, '.hotspot-frame img'))).toBeLessThan(0)
    await page.setViewportSize({ width: 360, height: 900 })
    expect((await boxOf(page, '.is-inset')).top).toBeGreaterThan((await boxOf(page, '.hotspot-frame img')).bottom)
  })

  it.each([360, 1280])('a crop keeps its labels on their controls at %i px', async (width) => {
    const page = await open(site.url('crops'), { viewport: { width, height: 900 } })
    await loadImages(page)
    const errors = await errorsOfRegions(page)
    expect(errors).toHaveLength(CROPS.length)
    expect(CROPS.filter((_, index) => errors[index] > 1.5)).toEqual([])
    expect(await scrollsSideways(page)).toBe(false)
  })

  it('a crop and an inset download only their parts, and shift nothing', async () => {
    const origin = await serve(site, { delay: (url) => (url.includes('_figures') ? 300 : 0) })
    const page = await open(`${origin}/guide/one.html`, { beforeLoad: withoutWebFonts })
    await loadImages(page)
    expect(page.requested.filter((url) => url.includes('_images'))).toEqual([])
    expect(page.requested.filter((url) => url.includes('_figures'))).toHaveLength(2)
    expect(await layoutShift(page)).toBe(0)
  })

  it('the viewer has the marks, and shows the whole of a cropped image, dark on a dark page', async () => {
    const page = await open(site.url('one'), { colorScheme: 'dark' })
    await page.locator('.hotspot-frame').click({ position: { x: 5, y: 5 } })
    await expect.poll(() => page.locator('.zoom-viewer .figure-mark').count()).toBe(2)
    await page.getByRole('button', { name: 'Show the whole image' }).click()
    await loadImages(page)
    expect(await page.locator('.zoom-media').getAttribute('src')).toContain('app-dark.png')
    const shot = await page.screenshot()
    expect(await boxOfColour(shot, '#ffff00')).toBeDefined()
    const save = await boxOfColour(shot, '#0000ff')
    const region = await boxOf(page, '.zoom-viewer .hotspot-shape')
    expect(Math.hypot(save.x - region.x, save.y - region.y)).toBeLessThan(2)
    expect(await axeFindings(page, '.zoom-viewer')).toEqual([])
  })

  it.each([
    ['its tokens', {}, '#008080'],
    ['forced colours', { forcedColors: 'active' }, undefined],
  ])('a mark takes its colour from %s, also in print', async (_, options, expected) => {
    const page = await open(site.url('inked'), options)
    await page.addStyleTag({ content: ':root { --figure-mark-color: #008080; --figure-mark-width: 5px }' })
    await page.emulateMedia({ media: 'print' })
    const style = await page.locator('.is-arrow .figure-line').evaluate((line) => {
      const { stroke, strokeWidth } = getComputedStyle(line)
      return { stroke, strokeWidth }
    })
    expect(style.strokeWidth).toBe('5px')
    expect(style.stroke).not.toBe('none')
    expect(Boolean(await boxOfColour(await page.screenshot(), '#008080', 2))).toBe(expected !== undefined)
  })
})

it('a site with pictures off crops in the browser', async () => {
  const site = await buildSite({ images: MARKED_IMAGES, pages: PAGES, config: { pictures: false } })
  const page = await open(site.url('crops'))
  await loadImages(page)
  expect(Math.max(...(await errorsOfRegions(page)))).toBeLessThanOrEqual(1.5)
})

it('plain Asciidoctor crops, and draws marks with their style', async () => {
  const directory = scratchDirectory()
  writeFiles(directory, { ...MARKED_IMAGES, 'doc.adoc': PAGES.one })
  const script = `const asciidoctor = require(${JSON.stringify(createRequire(import.meta.url).resolve('@asciidoctor/core'))})()
    require(${JSON.stringify(join(ROOT, 'build/extension/hosts/plain'))}).register(asciidoctor.Extensions)
    asciidoctor.convertFile('doc.adoc', { safe: 'safe', attributes: { webfonts: null } })`
  writeFileSync(join(directory, 'convert.js'), script)
  execFileSync(process.execPath, ['convert.js'], { cwd: directory })
  const page = await open(`file://${directory}/doc.html`)
  await loadImages(page)
  expect(await errorsOfRegions(page)).toEqual([expect.toSatisfy((error) => error <= 1.5)])
  const inset = await boxOfColour(await page.locator('.is-inset').screenshot(), '#00ff00')
  expect(inset.width).toBeGreaterThan(300)
  expect(await boxOfColour(await page.screenshot(), '#ffff00')).toBeUndefined()
})
