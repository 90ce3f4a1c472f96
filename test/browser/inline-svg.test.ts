import sharp from 'sharp'
import { beforeAll, describe, expect, it } from 'vitest'
import { loadImages, useBrowser } from '../support/browser'
import { buildSite, OUR_UI, PLAIN_UI } from '../support/site'

const open = useBrowser()

const svg = (body, attributes = '') =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="120" height="20" viewBox="0 0 120 20" ${attributes}>${body}</svg>`
const cell = (index, attributes) => `<rect x="${index * 20}" width="20" height="20" ${attributes}/>`

/** Six cells in one colour, each of which gets it in another way. */
const twin = (colour) =>
  svg(
    `<style><![CDATA[ /* a, b { */ :root { --ink: ${colour} } .a, #root > #b { fill: ${colour} }
    @media screen { circle { fill: ${colour} } } .c { fill: url("#paint") } .d { fill: var(--ink) } ]]></style>
    <defs><linearGradient id="paint"><stop stop-color="${colour}"/></linearGradient>
    <g id='used'><circle cx="110" cy="10" r="9"/></g></defs>
    ${['class="a"', 'id="b"', 'class="c"', 'fill="url(#paint)"', 'class="d"'].map((it, index) => cell(index, it)).join('')}
    <use href="#used"/>`,
    'id="root"',
  )
const images = {
  'red.svg': twin('#f00'),
  'blue.svg': twin('#00f'),
  'drawio.svg': svg(
    cell(0, 'style="fill: light-dark(#000, #fff)"'),
    'style="background: transparent; background-color: transparent; color-scheme: light dark;"',
  ),
  'query.svg': svg(`<style>@media (prefers-color-scheme: dark) { rect { fill: #fff } }</style>${cell(0, '')}`),
}
const SCHEMED = ['drawio', 'query'].flatMap((name) => ['inline', 'none'].map((option) => `${name}.svg[opts=${option}]`))
const pages = {
  index: '= Twins\n\nimage::red.svg[opts=inline]\n\nimage:blue.svg[opts=inline]\n\nimage::red.svg[opts=inline]',
  schemes: `= Schemes\n\n${SCHEMED.map((macro) => `image::${macro}\n\nhotspot:90,0,10,10[Corner]\n\n`).join('')}`,
}

let ours, other
beforeAll(async () => {
  ours = await buildSite({ ui: OUR_UI, images, pages })
  other = await buildSite({ ui: PLAIN_UI, images, pages })
})

async function cellsOf(locator) {
  const { data, info } = await sharp(await locator.screenshot())
    .raw()
    .toBuffer({ resolveWithObject: true })
  return [0, 1, 2, 3, 4, 5].map((index) => {
    const start = ((info.height >> 1) * info.width + Math.floor(((index + 0.5) * info.width) / 6)) * info.channels
    return data.toString('hex', start, start + 3)
  })
}

it('two inline SVG files with the same IDs and classes each keep their own', async () => {
  const page = await open(other.url())
  const found = []
  for (const drawing of await page.locator('article svg').all()) found.push(await cellsOf(drawing))
  expect(found).toEqual(['ff0000', '0000ff', 'ff0000'].map((colour) => Array(6).fill(colour)))
})

describe.each(['light', 'dark'])('on a %s system, an SVG that has two schemes is black on white', (colorScheme) => {
  const expectReadable = async (page) => {
    await loadImages(page)
    const frames = await page.locator('.hotspot-frame').all()
    expect(frames).toHaveLength(SCHEMED.length)
    for (const frame of frames) {
      const onPage = await cellsOf(frame)
      await frame.click()
      const inViewer = await cellsOf(page.locator('.zoom-media'))
      await page.keyboard.press('Escape')
      expect([onPage, inViewer].map((cells) => cells.slice(0, 2).join())).toEqual(Array(2).fill('000000,ffffff'))
    }
  }

  it.each(['light', 'dark'])('in the %s theme, and in its viewer', async (theme) => {
    const page = await open(ours.url('schemes'), { colorScheme })
    await page.getByLabel('Theme').selectOption(theme)
    await expectReadable(page)
  })

  it('inline in a UI with no dark theme', async () => {
    const page = await open(other.url('schemes'), { colorScheme })
    const found = []
    for (const frame of await page.locator('.hotspot-frame:not(:has(img))').all()) found.push(await cellsOf(frame))
    expect(found.map((cells) => cells.slice(0, 2).join())).toEqual(Array(2).fill('000000,ffffff'))
  })
})
