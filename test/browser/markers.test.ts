import { beforeAll, describe, expect, it } from 'vitest'
import { layoutShift, loadImages, scrollsSideways, serve, useBrowser, withoutWebFonts } from '../support/browser'
import { CROWDED_FIGURES, CROWDED_IMAGES, listOf } from '../support/crowds'
import { cross, gapOf } from '../support/geometry'
import { buildSite, UIS } from '../support/site'

const open = useBrowser()

const grid = Array.from({ length: 120 }, (_, index) => `${(index % 12) * 8 + 4},${Math.floor(index / 12) * 10 + 2},2,3`)
const DESCRIPTION = {
  images: {
    ...CROWDED_IMAGES,
    'shot.png.regions.yml': 'version: 1\nregions:\n  save: 10,60,10,10 at right\n  help: 70,60,10,10 at right',
  },
  pages: {
    index: `= Crowds\n\n${CROWDED_FIGURES}`,
    at: `= At\n\n[#a]\nimage::shot.png[]\n\n${listOf(['40,20,10,10 at top', 'save', 'help at bottom', '10,10,5,5 at 480px,40px', '90,10,5,5 at none'])}`,
    edges: `= Edges\n\n[graphviz#a]\n....\ndigraph { rankdir=LR; a -> b -> c; a -> c [label="a long label"] }\n....\n\n${listOf(['a->b', 'b->c', 'a->c', 'b'])}`,
    grid: `= Grid\n\n[#a]\nimage::shot.png[]\n\n${listOf(grid)}`,
    float: `= Float\n\n${['right', 'left'].map((side) => `[.float-group]\n--\n[#${side}]\nimage::shot.png[A,width=350,float=${side}]\n\n${listOf(['0,0,100,25', '0,30,100,70'])}--\n\n`).join('')}`,
  },
}

/** The markers that show in `root`, each with its region, and the lines of its leader. */
function readFigure(root) {
  const boxOf = (element) => element?.getBoundingClientRect().toJSON()
  const endsOf = (line) =>
    [1, 2].map((end) =>
      new DOMPoint(line[`x${end}`].baseVal.value, line[`y${end}`].baseVal.value)
        .matrixTransform(line.getScreenCTM())
        .toJSON(),
    )
  const markers = [...root.querySelectorAll('.hotspot-marker')].filter((marker) => marker.checkVisibility())
  return {
    image: boxOf(root.querySelector('img')),
    markers: markers.map((marker) => {
      const own = ['hotspot', 'step'].map((name) => `[data-${name}="${marker.dataset[name]}"]`).join()
      const lines = [...root.querySelectorAll(`.hotspot-leader:is(${own}) line:not(.hotspot-bracket)`)].filter(
        (line) => getComputedStyle(line.closest('g')).display !== 'none',
      )
      return {
        number: marker.textContent,
        box: boxOf(marker),
        region: boxOf(root.querySelector(`.hotspot-region:is(${own})`)),
        lines: lines.map(endsOf),
      }
    }),
  }
}

/** Both crowded images are full of text, so their markers belong in a line outside them. */
function flawsOf({ image, markers }, along) {
  const across = along === 'x' ? 'y' : 'x'
  return markers.flatMap(({ number, box, region, lines }, index) => {
    const others = markers.toSpliced(index, 1)
    const flaws = {
      'is small': box.height < 15.9,
      'covers the image': gapOf(box, image) < -0.5,
      'covers a marker': others.some((other) => gapOf(box, other.box) < 0),
      'is out of order': index > 0 && box[along] <= markers[index - 1].box[along],
      'is out of line': Math.abs(box[across] - markers[0].box[across]) > 0.5,
      'is not joined': !(gapOf(lines[0]?.[0] ?? {}, region) < 1 && gapOf(lines.at(-1)?.[1] ?? {}, box) < 1),
      'has a leader that crosses': others.some((other) => other.lines.some((a) => lines.some((b) => cross(a, b)))),
    }
    return Object.keys(flaws).flatMap((flaw) => (flaws[flaw] ? `${number} ${flaw}` : []))
  })
}

async function expectTidy(page, widths) {
  for (const width of widths) {
    await page.setViewportSize({ width, height: 900 })
    const [toolbar, menu] = await Promise.all(['#toolbar', '#menu'].map((id) => page.locator(id).evaluate(readFigure)))
    expect(
      [toolbar.markers.length, menu.markers.length, ...flawsOf(toolbar, 'x'), ...flawsOf(menu, 'y')],
      `${width} px`,
    ).toEqual([10, 6])
    expect(Math.min(...menu.markers.map(({ box }) => box.x)), `${width} px`).toBeGreaterThan(0)
    expect(await scrollsSideways(page)).toBe(false)
  }
}

describe.each(UIS)('markers in %s', (_, ui) => {
  let site
  beforeAll(async () => void (site = await buildSite({ ui, ...DESCRIPTION })))

  it('line up beside a toolbar and a menu, in order and with leaders, at every width', async () => {
    expect(site.messages).toEqual([])
    await expectTidy(
      await open(site.url()),
      Array.from({ length: 25 }, (_, step) => 320 + step * 40),
    )
  })

  it.each([
    ['without JavaScript', { javaScriptEnabled: false }],
    ['in print', { beforeLoad: (page) => page.emulateMedia({ media: 'print' }) }],
  ])('do so %s', async (_, options) => {
    await expectTidy(await open(site.url(), options), [320, 700, 1280])
  })

  it.each([360, 1280])('do so in the viewer at %i px, also zoomed in', async (width) => {
    const page = await open(site.url(), { viewport: { width, height: 740 } })
    await page.getByRole('button', { name: 'Enlarge image' }).first().press('Enter')
    const read = () => page.locator('.zoom-viewer .hotspot-frame').evaluate(readFigure)
    const fitted = await read()
    expect([fitted.markers.length, ...flawsOf(fitted, 'x')]).toEqual([10])
    expect(fitted.markers[0].box.y).toBeGreaterThan((await page.locator('.zoom-stage').boundingBox()).y)
    await page.keyboard.press('+')
    await expect.poll(async () => (await read()).image.width / fitted.image.width).toBeCloseTo(1.5)
    const zoomed = await read()
    // The leaders are left out: their matrix does not tell of a transform in CSS.
    expect(flawsOf(zoomed, 'x').filter((flaw) => !/joined/.test(flaw))).toEqual([])
    expect(Math.max(...zoomed.markers.map(({ box }) => box.height))).toBeLessThan(22.5)
  })

  it('can be pointed at and tapped, and light with their leader', async () => {
    const page = await open(site.url(), { hasTouch: true, viewport: { width: 360, height: 740 } })
    const lit = () =>
      page
        .locator('.is-active[data-hotspot]')
        .evaluateAll((all) => all.map((it) => `${it.classList[0]} ${it.dataset.hotspot}`))
    const whole = (key) =>
      ['region', 'leader', 'marker', 'trigger'].map((part) => `hotspot-${part} hotspot-toolbar-${key}`)
    const widthOfLeader = () =>
      page
        .locator('.hotspot-leader line')
        .first()
        .evaluate((it) => parseFloat(getComputedStyle(it).strokeWidth))
    const atRest = await widthOfLeader()
    await page.locator('#toolbar .hotspot-marker').first().hover()
    expect([await lit(), (await widthOfLeader()) > atRest]).toEqual([whole(1), true])
    await page.mouse.move(0, 0)
    await page.locator('#toolbar .hotspot-marker').nth(6).tap()
    expect([await lit(), await page.locator('.zoom-viewer').count()]).toEqual([whole(7), 0])
  })

  it('shift nothing when the image arrives late', async () => {
    const origin = await serve(site, { delay: (url) => (/_images|_figures/.test(url) ? 250 : 0) })
    const page = await open(`${origin}/guide/index.html`, {
      viewport: { width: 360, height: 2000 },
      beforeLoad: withoutWebFonts,
    })
    await loadImages(page)
    expect(await layoutShift(page)).toBe(0)
  })

  it.each([320, 1280])('stand where `at` says at %i px, and the page wins over the regions file', async (width) => {
    const page = await open(site.url('at'), { viewport: { width, height: 900 } })
    const { image, markers } = await page.locator('#a').evaluate(readFigure)
    const [top, right, bottom, point] = markers
    expect(markers.map(({ number }) => number)).toEqual(['1', '2', '3', '4'])
    const gaps = [
      top.region.top - top.box.bottom,
      right.box.left - right.region.right,
      bottom.box.top - bottom.region.bottom,
    ]
    expect(gaps.map((gap) => gap > -0.5 && gap < 15)).toEqual([true, true, true])
    expect(point.box.x + point.box.width / 2).toBeCloseTo(image.x + image.width * 0.3, 0)
    expect(point.box.y + point.box.height / 2).toBeCloseTo(image.y + image.height * 0.05, 0)
    expect(gapOf(point.lines[0][0], point.region)).toBeLessThan(1)
    await page.emulateMedia({ media: 'print' })
    expect((await page.locator('#a').evaluate(readFigure)).markers).toHaveLength(4)
  })

  it.each([320, 1280])("keep off a diagram's arrowheads and text at %i px", async (width) => {
    const page = await open(site.url('edges'), { viewport: { width, height: 900 } })
    const { image, markers } = await page.locator('#a').evaluate(readFigure)
    await page.setViewportSize({ width: 1280, height: 900 })
    await page.goto(new URL(await page.locator('#a img').getAttribute('src'), page.url()).href)
    const [whole, ...kept] = await page
      .locator('svg, .edge polygon, text')
      .evaluateAll((all) => all.map((it) => it.getBoundingClientRect().toJSON()))
    const scale = image.width / whole.width
    const boxes = kept.map(({ x, y, width, height }) => ({
      x: image.x + x * scale,
      y: image.y + y * scale,
      width: width * scale,
      height: height * scale,
    }))
    expect([markers.length, boxes.length]).toEqual([4, 7])
    expect(
      markers.filter(({ box }) => boxes.some((other) => gapOf(box, other) < -1)).map(({ number }) => number),
    ).toEqual([])
  })

  it('that have no room show only while they are lit', async () => {
    const page = await open(site.url('grid'), { viewport: { width: 320, height: 900 } })
    const shown = async () => (await page.locator('#a').evaluate(readFigure)).markers
    expect(await shown()).toEqual([])
    await page.locator('#hotspot-a-14').focus()
    expect((await shown()).map(({ number, box, region }) => [number, Math.abs(gapOf(box, region)) < 0.5])).toEqual([
      ['14', true],
    ])
  })

  it('on a float leave each region to its own item', async () => {
    const page = await open(site.url('float'))
    for (const side of ['right', 'left']) {
      const { x, y, width, height } = await page.locator(`#${side} img`).boundingBox()
      for (const [share, number] of [
        [0.05, 1],
        [0.2, 1],
        [0.33, 2],
      ]) {
        await page.mouse.move(x + width * (side === 'left' ? 0.99 : 0.8), y + height * share)
        expect(await page.locator('.hotspot-trigger.is-active').getAttribute('id')).toBe(`hotspot-${side}-${number}`)
      }
    }
  })
})

it("a site's own marker partial gets the same places, however it places itself", async () => {
  const marker =
    '<b class="hotspot-marker" data-hotspot="{{key}}" style="left:{{x}}%;top:{{y}}%;margin:-9px;border-radius:0">{{number}}</b>'
  const site = await buildSite({ ...DESCRIPTION, files: { 'supplemental/partials/hotspot-marker.hbs': marker } })
  await expectTidy(await open(site.url()), [320, 1280])
})
