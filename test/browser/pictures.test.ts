import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import sharp from 'sharp'
import { beforeAll, describe, expect, it } from 'vitest'
import { layoutShift, loadImages, serve, useBrowser, withoutWebFonts } from '../support/browser'
import { photo, solidImage, svg } from '../support/images'
import { buildSite, OUR_UI, scratchDirectory, UIS } from '../support/site'

const open = useBrowser()

const images = {
  'wide.png': await photo(1800, 301).png().toBuffer(),
  'small, é.png': await photo(240, 61).png().toBuffer(),
  'dark.png': await photo(1800, 301).negate().png().toBuffer(),
  'sized.svg': svg('width="30mm" height="10mm" viewBox="0 0 3 1"'),
  'fluid.svg': svg('viewBox="0 0 10 1"'),
}
const SIZES = [
  '',
  ',300',
  ',300px,300',
  ',,40',
  ',50%',
  ',%100',
  '2%,2%',
  ',900',
  ',120,link=self',
  ',120,float=right',
  ',30%,role=left',
  'role=icon',
]
const blocks = Object.keys(images).flatMap((name) =>
  SIZES.flatMap((size) => [`image::${name}[${size}]`, `Text image:${name}[${size}] text.`]),
)
const cells = '[%autowidth,cols="a,a"]\n|===\n|image::wide.png[] |Text\n|image:wide.png[,50%] |image::sized.svg[]\n|==='
const FILLER = 'Filler.\n\n'.repeat(200)
const PRINT = {
  'pdfwidth=144': 192,
  'pdfwidth=100px': 100,
  'pdfwidth=12pc': 192,
  'pdfwidth=2in,scaledwidth=10': 192,
  'pdfwidth=25.4mm': 96,
  'pdfwidth=5.08cm': 192,
  'pdfwidth=25vw': 320,
  'pdfwidth=10iw': 180,
  'pdfwidth=50%': '50%',
  'scaledwidth=25': '25%',
  'scaledwidth=10em': '10em',
  'scaledwidth=50%,float=left': '50%',
}
const pages = {
  index: `= Sizes\n\n== All\n\n${[...blocks, cells].map((block) => `[.float-group]\n--\n${block}\n--\n\n`).join('')}`,
  choice: `= Choice\n\nimage::wide.png[]\n\n[cols="a,a"]\n|===\n|image::wide.png[]\n|\n|===\n\n${FILLER}image::dark.png[]`,
  dark: '= Dark\n\nimage::wide.png[,400,dark=dark.png]',
  print: `= Print\n\n${['image::wide.png[,60,pdfwidth=50%]\n\n[hotspots="50,0,50,100"]\n* Half', ...Object.keys(PRINT).map((it) => `image::wide.png[,60,${it}]`)].map((it) => `${it}\n\n`).join('')}`,
}
const withOwnCss = (page) => page.addStyleTag({ content: '.icon img { height: 20px !important }' })
const boxes = (page) =>
  page.locator('article img').evaluateAll((all) => all.map((it) => it.getBoundingClientRect().toJSON()))
const variantWidths = (page) => page.requested.flatMap((url) => /-(\d+)\.webp$/.exec(url)?.[1] ?? [])

describe.each(UIS)('in %s', (_, ui) => {
  let site, plain
  beforeAll(async () => {
    site = await buildSite({ ui, images, pages })
    plain = await buildSite({ ui, images, pages: { index: pages.index }, config: false })
  })

  it.each([360, 1280])(
    'every image has the size and place that it has without the extension at %i px',
    async (width) => {
      const [now, before] = await Promise.all(
        [site, plain].map(async (built) => {
          const page = await open(built.url(), { viewport: { width, height: 700 } })
          await withOwnCss(page)
          await loadImages(page)
          await page.evaluate(() => document.fonts.ready)
          return boxes(page)
        }),
      )
      expect(now).toHaveLength(blocks.length + 3)
      const moved = now.flatMap((box, index) =>
        ['x', 'y', 'width', 'height'].some((it) => Math.abs(box[it] - before[index][it]) > 1)
          ? { block: blocks[index], box, before: before[index] }
          : [],
      )
      expect(moved.slice(0, 2)).toEqual([])
    },
  )

  it('nothing shifts while images arrive', async () => {
    const origin = await serve(site, { delay: (url) => (/_images|_figures/.test(url) ? 200 : 0) })
    const page = await open(`${origin}/guide/index.html`, {
      viewport: { width: 1280, height: 6000 },
      beforeLoad: withoutWebFonts,
    })
    await loadImages(page)
    expect(await layoutShift(page)).toBe(0)
  })

  it.each([
    [1280, 1, ['800']],
    [1280, 2, ['1600']],
    [360, 1, ['480']],
  ])('a %i px screen of density %i takes the variant that fits', async (width, deviceScaleFactor, widths) => {
    const page = await open(site.url('choice'), { viewport: { width, height: 700 }, deviceScaleFactor })
    const shown = () =>
      page.locator('article img').evaluateAll((all) => all.map((it) => /\d+(?=\.webp)/.exec(it.currentSrc)?.[0]))
    // Chromium reuses a wider variant that it has, so the one in the table cell is only held to be no wider.
    await expect.poll(shown).toEqual([widths[0], expect.toSatisfy((it) => Number(it) <= Number(widths[0])), undefined])
    expect(page.requested.filter((url) => url.endsWith('.png'))).toEqual([])
  })

  it('a lazy image far down the page is printed', async () => {
    const page = await open(site.url('choice'))
    const before = variantWidths(page).length
    const pdf = await page.pdf()
    expect(variantWidths(page).length).toBeGreaterThan(before)
    expect(pdf.toString('latin1').match(/\/Subtype \/Image/g).length).toBeGreaterThanOrEqual(2)
  })

  it('pdfwidth and scaledwidth set the width in print, and only there', async () => {
    const page = await open(site.url('print'))
    expect((await boxes(page)).map(({ width }) => width)).toEqual(Array(13).fill(60))
    await page.emulateMedia({ media: 'print' })
    const [content, em] = await page
      .locator('.imageblock .content')
      .first()
      .evaluate((it) => [it.clientWidth, parseFloat(getComputedStyle(it).fontSize)])
    const expected = ['50%', ...Object.values(PRINT)].map((it) =>
      typeof it === 'number' ? it : parseInt(it) * (it.endsWith('%') ? content / 100 : em),
    )
    expect((await boxes(page)).map(({ width }) => width)).toEqual(expected.map((width) => expect.closeTo(width, -0.3)))
    expect((await page.locator('.hotspot-overlay').boundingBox()).width).toBeCloseTo(content / 2, -0.3)
  })

  it.each(['light', 'dark'])('only the %s variant is downloaded on a system that prefers it', async (colorScheme) => {
    const page = await open(site.url('dark'), { colorScheme })
    const wanted = new URL(
      site
        .all(colorScheme === 'dark' ? 'source[media]' : 'source:not([media])', 'dark')[0]
        .getAttribute('srcset')
        .split(' ')[0],
      site.url(),
    ).href
    await expect.poll(() => page.requested.filter((url) => /\.(webp|png)$/.test(url))).toEqual([wanted])
  })
})

describe('in our UI', () => {
  it.skipIf(process.env.TEST_WITHOUT_PDF).each(UIS)(
    'a dark page prints the light image, its crop and its inset, in %s',
    async (_, ui) => {
      const pair = { 'a b.png': await solidImage(900, 300, '#eeeeee').png().toBuffer() }
      pair['night.png'] = await solidImage(900, 300, '#111111').png().toBuffer()
      const macros = ['', 'crop="0,0,50,50"', 'inset="10,10,10,20"'].map(
        (more) => `image::a b.png[dark=night.png,${more}]`,
      )
      const site = await buildSite({ ui, images: pair, pages: { index: macros.join('\n\n') } })
      const page = await open(site.url(), { colorScheme: 'dark' })
      await loadImages(page)
      const pdf = join(scratchDirectory(), 'page.pdf')
      await page.pdf({ path: pdf })
      const { data } = await sharp(execFileSync('pdftoppm', ['-png', '-gray', '-r', '30', '-l', '1', pdf]))
        .raw()
        .toBuffer({ resolveWithObject: true })
      const shareOf = (level) => data.filter((own) => Math.abs(own - level) < 3).length / data.length
      expect(shareOf(0xee)).toBeGreaterThan(0.2)
      expect(shareOf(0x11)).toBeLessThan(0.001)
    },
  )

  it('the dark variant follows the theme switch, also into the viewer, and the other is not downloaded', async () => {
    const site = await buildSite({ ui: OUR_UI, images, pages: { dark: pages.dark } })
    const page = await open(`${await serve(site)}/guide/dark.html`)
    const dark = site.all('source[media]', 'dark')[0].getAttribute('srcset').split(' ')[0].slice(2)
    await page.getByLabel('Theme').selectOption('dark')
    await expect.poll(() => page.locator('article img').evaluate((it) => it.currentSrc)).toContain(dark)
    page.requested.length = 0
    await page.reload()
    await expect
      .poll(() => page.requested.filter((url) => /\.(webp|png)$/.test(url)))
      .toEqual([expect.stringContaining(dark)])
    await page.locator('article img').click()
    expect(await page.locator('dialog img').getAttribute('src')).toBe('_images/dark.png')
  })
})
