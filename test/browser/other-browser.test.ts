// A short run of what a reader does, in a browser other than Chromium.
import { execFileSync } from 'node:child_process'
import sharp from 'sharp'
import { beforeAll, describe, expect, it } from 'vitest'
import { CROWDED_FIGURES, CROWDED_IMAGES } from '../support/crowds'
import { solidImage } from '../support/images'
import { OTHER_BROWSER, useOtherBrowser } from '../support/other-browsers'
import { buildSite, OUR_UI } from '../support/site'

/** Each with the box that it takes, in percent of an image twice as wide as high. A point's is in pixels. */
const SHAPES = [
  ['rectangle', '10,20,20,30', [10, 20, 30, 50]],
  ['circle', 'circle(80,30,8)', [72, 14, 88, 46]],
  ['polygon', 'polygon(40,55 60,55 50,90)', [40, 55, 60, 90]],
  ['point', '85,80', [85, 80, 85, 80]],
]
const LIST = `[hotspots="${SHAPES.map(([, region]) => region).join('; ')}"]\n${SHAPES.map(([name]) => `. The ${name}\n`).join('')}`

const IS_LEFT_OUT = process.env[`TEST_WITHOUT_${OTHER_BROWSER.toUpperCase()}`]

describe.skipIf(IS_LEFT_OUT)(`in ${OTHER_BROWSER}`, () => {
  const browser = useOtherBrowser()
  let site
  beforeAll(async () => {
    const filler = 'Filler.\n\n'.repeat(30)
    site = await buildSite({
      ui: OUR_UI,
      images: { ...CROWDED_IMAGES, 'white.png': await solidImage(1600, 800, '#fff').png().toBuffer() },
      pages: {
        index: `= Near\n\n[#a]\nimage::white.png[A shot,markers=never]\n\n${LIST}`,
        far: `= Far\n\n[#a]\nimage::white.png[A shot]\n\n${filler}${LIST}\n${filler}`,
        shared: `= Shared\n\n${filler}[#a]\nimage::white.png[A shot]\n\n${LIST}\n${filler}`,
        crowds: `= Crowds\n\n${CROWDED_FIGURES}`,
        edge: '= Edge\n\n[graphviz]\n....\ndigraph { rankdir=LR; ranksep=3; a -> b }\n....\n\n[hotspots="a->b"]\n* The edge',
      },
    })
  })

  const boxOf = (selector) =>
    browser.evaluate((it) => document.querySelector(it)?.getBoundingClientRect().toJSON(), selector)
  const middleOf = async (selector) => {
    const { x, y, width, height } = await boxOf(selector)
    return [x + width / 2, y + height / 2]
  }
  const lit = () =>
    browser.evaluate(() =>
      [...document.querySelectorAll('.hotspot-region.is-active, .hotspot-trigger.is-active')].map(
        (it) => it.dataset.hotspot,
      ),
    )
  const both = (number) => [`hotspot-a-${number}`, `hotspot-a-${number}`]

  /** The box of what is painted in the colour of outlines, inside an element: what a reader sees, and not what the DOM says. */
  async function paintedIn(selector) {
    const within = await boxOf(selector)
    const { data, info } = await sharp(await browser.screenshot())
      .removeAlpha()
      .raw()
      .toBuffer({ resolveWithObject: true })
    const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity }
    for (let y = Math.max(0, Math.ceil(within.top)); y < Math.min(within.bottom, info.height); y++) {
      for (let x = Math.max(0, Math.ceil(within.left)); x < Math.min(within.right, info.width); x++) {
        const [red, green] = data.subarray((y * info.width + x) * 3)
        if (red - green < 70) continue
        Object.assign(box, {
          left: Math.min(box.left, x),
          top: Math.min(box.top, y),
          right: Math.max(box.right, x + 1),
          bottom: y + 1,
        })
      }
    }
    return box
  }

  it.each([520, 1280])('paints each shape where it belongs at %i px', async (width) => {
    await browser.open(site.url(), width)
    const image = await boxOf('.imageblock img')
    for (const [index, [name, , percents]] of SHAPES.entries()) {
      await browser.moveTo(...(await middleOf(`#hotspot-a-${index + 1}`)))
      const radius = name === 'point' ? 16 : 0
      const edges = percents.map((percent, side) => {
        const [start, length] = side % 2 ? [image.top, image.height] : [image.left, image.width]
        return start + (length * percent) / 100 + (side < 2 ? -radius : radius)
      })
      const error = async () =>
        Math.max(...Object.values(await paintedIn('.imageblock img')).map((edge, side) => Math.abs(edge - edges[side])))
      await expect.poll(error, { message: name }).toBeLessThan(3)
      const measured = await boxOf(`.hotspot-region[data-hotspot=hotspot-a-${index + 1}]`)
      expect(Math.abs(measured.width - (edges[2] - edges[0])), name).toBeLessThan(8)
    }
  })

  it('paints an edge as a line between its nodes', async () => {
    await browser.open(site.url('edge'))
    await browser.moveTo(...(await middleOf('.hotspot-trigger')))
    const extent = async () => {
      const { left, top, right, bottom } = await paintedIn('.imageblock img')
      return [right - left > 250, bottom - top < 14]
    }
    await expect.poll(extent).toEqual([true, true])
  })

  it('lights an item from each shape, and not from beside a polygon', async () => {
    await browser.open(site.url())
    const { x, y, width, height } = await boxOf('.imageblock img')
    for (const [across, down, expected] of [
      [20, 35, both(1)],
      [80, 30, both(2)],
      [50, 65, both(3)],
      [42, 85, []],
      [85, 80, both(4)],
    ]) {
      await browser.moveTo(x + (width * across) / 100, y + (height * down) / 100)
      await expect.poll(lit).toEqual(expected)
    }
  })

  it.each([520, 1280])('lines up the markers of a toolbar above it at %i px', async (width) => {
    await browser.open(site.url('crowds'), width)
    const [image, ...markers] = await browser.evaluate(() =>
      [...document.querySelectorAll('#toolbar :is(img, .hotspot-marker)')].map((it) =>
        it.getBoundingClientRect().toJSON(),
      ),
    )
    expect(
      markers.filter((it, index) => it.bottom <= image.top && it.left >= (markers[index - 1]?.right ?? 0)),
    ).toHaveLength(10)
    await browser.moveTo(...(await middleOf('.hotspot-marker[data-hotspot=hotspot-toolbar-7]')))
    await expect.poll(lit).toEqual(['hotspot-toolbar-7', 'hotspot-toolbar-7'])
  })

  it('opens a shared link with its item and its region in the window', async () => {
    await browser.open(`${site.url('shared')}#hotspot-a-1`)
    await expect.poll(lit).toEqual(both(1))
    const height = await browser.evaluate(() => innerHeight)
    for (const selector of ['.hotspot-region.is-active', '.hotspot-trigger.is-active']) {
      const isShown = async () => {
        const { top, bottom } = await boxOf(selector)
        return top > 50 && bottom < height
      }
      await expect.poll(isShown, { message: selector }).toBe(true)
    }
  })

  it('pins on a click and on Enter, and releases on Escape', async () => {
    await browser.open(site.url())
    await browser.click(...(await middleOf('#hotspot-a-2')))
    await browser.moveTo(...(await middleOf('h1')))
    await expect.poll(lit).toEqual(both(2))
    expect(await browser.evaluate(() => location.hash)).toBe('#hotspot-a-2')
    for (const key of ['Tab', 'Enter']) await browser.press(key)
    await browser.evaluate(() => document.activeElement.blur())
    await expect.poll(lit).toEqual(both(3))
    await browser.press('Escape')
    await expect.poll(lit).toEqual([])
  })

  it.each([
    [1, 'rectangle'],
    [3, 'polygon'],
  ])('shows a preview of an off-screen region, for item %i, a %s', async (number) => {
    await browser.open(site.url('far'))
    await browser.evaluate(() =>
      document.querySelector('.olist').scrollIntoView({ block: 'center', behavior: 'instant' }),
    )
    await browser.moveTo(...(await middleOf(`#hotspot-a-${number}`)))
    await expect.poll(() => boxOf('.hotspot-preview')).toBeTruthy()
    const [preview, shape] = [await boxOf('.hotspot-preview'), await paintedIn('.hotspot-preview')]
    expect(shape.bottom - shape.top).toBeGreaterThan(preview.height / 2)
    expect(shape.left > preview.left + 5 && shape.right < preview.right - 5).toBe(true)
  })

  it.each([
    [1, 'rectangle'],
    [3, 'polygon'],
  ])('opens the viewer, and zooms to step %i, a %s', async (number, name) => {
    await browser.open(site.url())
    const { x, y, width } = await boxOf('.imageblock img')
    await browser.click(x + width / 2, y + 10)
    await expect.poll(() => boxOf('.zoom-viewer img')).toBeTruthy()
    const fitted = await boxOf('.zoom-viewer img')
    for (let step = 0; step < number; step++) await browser.press('ArrowRight')
    await expect
      .poll(() => browser.evaluate(() => document.querySelector('.zoom-caption').textContent))
      .toContain(`The ${name}`)
    await expect.poll(async () => (await boxOf('.zoom-viewer img')).width / fitted.width).toBeGreaterThan(1.4)
    await browser.press('Escape')
    await expect.poll(() => boxOf('.zoom-viewer')).toBeFalsy()
  })
})

describe.skipIf(IS_LEFT_OUT || OTHER_BROWSER !== 'firefox')('in a dark Firefox', () => {
  const browser = useOtherBrowser({ isDark: true })

  it('a page shows its dark screenshot, and prints the light one', async () => {
    const imageOf = (colour) => solidImage(900, 450, colour).png().toBuffer()
    const site = await buildSite({
      ui: OUR_UI,
      images: { 'day.png': await imageOf('#dddddd'), 'night.png': await imageOf('#444444') },
      pages: { index: '= A\n\nimage::day.png[A shot,dark=night.png]' },
    })
    const shareIn = async (picture, level) => {
      const greys = await sharp(picture).greyscale().raw().toBuffer()
      return greys.filter((own) => Math.abs(own - level) < 3).length / greys.length
    }
    await browser.open(site.url())
    await expect.poll(async () => shareIn(await browser.screenshot(), 0x44)).toBeGreaterThan(0.1)
    const paper = execFileSync('pdftoppm', ['-png', '-r', '30', '-l', '1', '-'], { input: await browser.pdf() })
    expect(await shareIn(paper, 0xdd)).toBeGreaterThan(0.1)
    expect(await shareIn(paper, 0x44)).toBeLessThan(0.01)
  })
})
