import { beforeAll, describe, expect, it } from 'vitest'
import { layoutShift, loadImages, serve, useBrowser, withoutWebFonts } from '../support/browser'
import { SHOT, solidImage, svg } from '../support/images'
import { buildSite, UIS } from '../support/site'

const open = useBrowser()

const MACROS = [
  'shot.png[]',
  'small.png[]',
  'shot.png[,300]',
  'shot.png[,300px,300]',
  'shot.png[,,100]',
  'shot.png[,50%]',
  'shot.png[,40%,link=self,align=right]',
  'shot.png[,200,float=left,title=A title that is wider than the image that it is under]',
  'small.png[role=framed]',
  ...['sized', 'fluid'].flatMap((name) =>
    ['', ',300', ',60%'].flatMap((size) =>
      ['', 'inline', 'interactive'].map((option) => `${name}.svg[Alt${size},opts=${option}]`),
    ),
  ),
  'bare.svg[opts=inline]',
  'https://example.org/remote.png[,1600,800]',
]
const LIST =
  '[hotspots="10,20,30,40; circle(70,50,10); polygon(50,10 60,10 55,30); 0,0; 100,100"]\n. a\n. b\n. c\n. d\n. e'
const pageOf = (macros) =>
  `= Sizes\n\n== All\n\n${macros.map((macro) => `[.float-group]\n--\nimage::${macro}\n--\n\n${LIST}\n\n`).join('')}`
const TALL = 'tall.png[Float,float=right]'
const FLOATS = {
  paragraph: `image:${TALL} Text\n\n`,
  section: `== One\n\nimage::${TALL}\n\n== Two\n\n`,
  example: `====\nimage::${TALL}\n====\n\n`,
  list: `* One\n+\nimage::${TALL}\n\nText\n\n`,
}
const mockRemote = (page) => page.route('https://example.org/*', (route) => route.fulfill({ body: SHOT }))

/** Paints the page whole, since a float widens when its title is parsed, and only then lets the images arrive. */
async function withLateImages(page) {
  await page.route('**/*.html', async (route) => {
    const response = await route.fetch()
    const body = (await response.text()).replace('</head>', '<link rel="expect" href="#none" blocking="render">$&')
    await route.fulfill({ response, body })
  })
  const painted = page.waitForEvent('domcontentloaded').then(() => layoutShift(page))
  await page.route(/_images|_figures/, (route) => painted.then(() => route.continue()))
}

/** For each figure, how far its shapes are from where they should be and its markers outside its margins, in pixels. */
function measure() {
  return [...document.querySelectorAll('.has-hotspots')].map((figure) => {
    const media = figure.querySelector('img, object, svg')
    const [box, style] = [media.getBoundingClientRect(), getComputedStyle(media)]
    const edge = parseFloat(style.padding) + parseFloat(style.borderWidth)
    const image = new DOMRect(box.x + edge, box.y + edge, box.width - 2 * edge, box.height - 2 * edge)
    const [x, y] = [
      (percent) => image.x + (image.width * percent) / 100,
      (percent) => image.y + (image.height * percent) / 100,
    ]
    const radius = image.width / 10
    const expected = {
      rect: [x(10), y(20), x(40), y(60)],
      ellipse: [x(70) - radius, y(50) - radius, x(70) + radius, y(50) + radius],
      polygon: [x(50), y(10), x(60), y(30)],
    }
    const errors = Object.entries(expected).flatMap(([name, edges]) => {
      const { left, top, right, bottom } = figure.querySelector(`${name}.hotspot-shape`).getBoundingClientRect()
      return [left, top, right, bottom].map((edge, index) => Math.abs(edge - edges[index]))
    })
    const elements = [...figure.querySelectorAll('.hotspot-marker')]
    const markers = elements.map((marker) => marker.getBoundingClientRect())
    const frame = getComputedStyle(figure.querySelector('.hotspot-frame'))
    const overhangs = markers.flatMap((it) => [
      image.left - it.left - parseFloat(frame.marginLeft),
      image.top - it.top - parseFloat(frame.marginTop),
      it.right - image.right - parseFloat(frame.marginRight),
      it.bottom - image.bottom - parseFloat(frame.marginBottom),
    ])
    return {
      error: Math.max(...errors),
      overhang: Math.max(...overhangs),
      // Far down a page, a client rectangle is off by a ten-thousandth of a pixel.
      markerSize: Math.min(...elements.map((it) => parseFloat(getComputedStyle(it).height))),
    }
  })
}

describe.each(UIS)('in %s', (_, ui) => {
  let site, plain
  beforeAll(async () => {
    const images = {
      'small.png': await solidImage(240, 120).png().toBuffer(),
      'tall.png': await solidImage(120, 700).png().toBuffer(),
      'sized.svg': svg('width="1000" height="500" viewBox="0 0 100 50"'),
      'fluid.svg': svg('viewBox="0 0 100 50"'),
      'bare.svg': svg('width="1000" height="500"'),
    }
    const pages = { index: pageOf(MACROS), local: pageOf(MACROS.filter((macro) => !/https|inline/.test(macro))) }
    for (const [name, float] of Object.entries(FLOATS)) pages[name] = `= Float\n\n${float}image::small.png[]\n\n${LIST}`
    site = await buildSite({ ui, images, pages })
    plain = await buildSite({ ui, images, pages, config: false })
  })

  it.each([
    [320, 1],
    [768, 1.1],
    [1280, 1],
    [2560, 3],
  ])('regions hold and markers stay inside at %i px and zoom %d', async (width, zoom) => {
    const page = await open(site.url(), { deviceScaleFactor: zoom, beforeLoad: mockRemote })
    await loadImages(page)
    await page.setViewportSize({ width, height: 600 })
    const results = (await page.evaluate(measure)).map((result, index) => ({ macro: MACROS[index], ...result }))
    expect(results).toHaveLength(MACROS.length)
    expect(
      results.filter(({ error, overhang, markerSize }) => error > 1.5 || overhang > 0.5 || markerSize < 16),
    ).toEqual([])
  })

  it.each([360, 1280])(
    'an image has the size and left edge that it has without the extension at %i px',
    async (width) => {
      const [boxes, plainBoxes] = await Promise.all(
        [site, plain].map(async (built) => {
          const page = await open(built.url(), { viewport: { width, height: 600 }, beforeLoad: mockRemote })
          await loadImages(page)
          return page
            .locator('.imageblock')
            .evaluateAll((all) =>
              all.map((it) => it.querySelector('img, object, svg').getBoundingClientRect().toJSON()),
            )
        }),
      )
      // A viewBox lets an SVG shrink that was cropped before.
      const differences = MACROS.map((macro, index) => ({
        macro,
        now: boxes[index],
        before: plainBoxes[index],
      })).filter(
        ({ macro, now, before }) =>
          !/bare/.test(macro) && ['x', 'width', 'height'].some((name) => Math.abs(now[name] - before[name]) > 1),
      )
      expect(differences).toEqual([])
    },
  )

  it('nothing shifts when an image arrives late', async () => {
    const origin = await serve(site)
    const page = await open(`${origin}/guide/local.html`, {
      viewport: { width: 1280, height: 9000 },
      beforeLoad: (it) => Promise.all([withoutWebFonts(it), withLateImages(it)]),
    })
    await loadImages(page)
    expect(await layoutShift(page)).toBe(0)
  })

  it('a list stays as it is when a float arrives further down', async () => {
    const page = await open(site.url('local'))
    const heightOfList = () =>
      page
        .locator('.olist')
        .first()
        .evaluate((it) => it.offsetHeight)
    const withFloat = await heightOfList()
    await page.locator('.imageblock.left').evaluate((it) => it.remove())
    expect(await heightOfList()).toBe(withFloat)
  })

  it.each(Object.keys(FLOATS))('no item lies over a float in an earlier %s', async (name) => {
    const page = await open(site.url(name))
    const [float, item] = await Promise.all(
      ['img[alt=Float]', 'li.hotspot-trigger'].map((selector) => page.locator(selector).first().boundingBox()),
    )
    expect(item.x + item.width <= float.x || item.y >= float.y + float.height).toBe(true)
  })
})
