import sharp from 'sharp'
import { beforeAll, describe, expect, it } from 'vitest'
import { axeFindings, serve, useBrowser } from '../support/browser'
import { solidImage } from '../support/images'
import { buildSite, OUR_UI, UIS } from '../support/site'

const open = useBrowser()

const GREEN = '#008844'
const PHONE = { viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true }
const FILLER = 'These words fill a line of the page, and then they go on to fill another one.\n\n'.repeat(30)
const icon = { input: await solidImage(10, 10, GREEN).png().toBuffer(), left: 100, top: 50 }
const images = {
  'icon.png': await solidImage(400, 200, '#ffffff').composite([icon]).png().toBuffer(),
  'tall.png': await solidImage(1200, 4000).png().toBuffer(),
}
const pages = {
  index: `= Start\n\n${FILLER}== Parts\n\nimage::shot.png[]\n\n[hotspots="5,5,20,10; 60,60,20,20"]\n. First\n. Second\n\n${FILLER}`,
  far: `= Far\n\nimage::shot.png[]\n\n${FILLER}[hotspots="5,5,20,20; 60,60,20,20"]\n. The first item, which is long enough to fill its line on a phone\n. The second item\n\n${FILLER}`,
  tour: `= Tour

image::shot.png[]

[loweralpha,start=3,hotspots="5,5,9,9"]
. Careful
+
WARNING: Hot
+
[,js]
----
const a = 1 // <1>
----
<1> One

[hotspots="20,20,9,9; 40,40,9,9"]
|===
|50% |Half
|$20 |Price
|===

[hotspots="60,60,9,9"]
|===
|7. |Seventh
|===`,
  spans:
    '= Spans\n\nimage::shot.png[]\n\n[cols=3,hotspots="5,5,9,9; 50,50,9,9"]\n|===\n.2+|History |4 |Undo\n|5 |Redo\n|===',
  icon: '= Icon\n\nimage::icon.png[]\n\n[hotspots="100px,50px,10px,10px at none"]\n* Icon',
  covered: '= Covered\n\nimage::shot.png[]\n\n[hotspots="0,0,50,100; 50,0,50,100"]\n. Left\n. Right',
  inside:
    '= Inside\n\nimage::shot.png[]\n\nlink:#top[See hotspot:5,5,9,9[this\\]]\n\n.Open hotspot:50,50,9,9[that]\n[%collapsible]\n====\nText\n====',
  tall: '= Tall\n\nimage::tall.png[]\n\n[hotspots="5,5,9,9"]\n. One',
}

const isInWindow = (locator) =>
  locator.evaluate((element) => {
    const { top, bottom } = element.getBoundingClientRect()
    return top >= 50 && bottom <= innerHeight
  })
const litIn = (page) => page.locator('.hotspot-region.is-active').count()
const enlarge = async (page) => {
  await page
    .locator('.zoom-button')
    .first()
    .evaluate((button) => button.click())
  await page.locator('.zoom-caption').waitFor()
}

describe.each(UIS)('in %s', (_, ui) => {
  let site
  beforeAll(async () => void (site = await buildSite({ ui, pages, images })))

  it('a shared address shows the item and its region', async () => {
    const page = await open(`${site.url()}#hotspot-1-1`)
    await expect.poll(() => isInWindow(page.locator('.hotspot-region.is-active'))).toBe(true)
    expect(await isInWindow(page.locator('.hotspot-trigger.is-active'))).toBe(true)
  })

  it("releasing a pin brings back the section's address, also after two slashes", async () => {
    const address = `${await serve(site)}//guide/index.html?a=b#_parts`
    const page = await open('about:blank', {
      beforeLoad: (it) =>
        it.route('**//guide/index.html*', (route) =>
          route.fulfill({
            contentType: 'text/html',
            body: site.html().replaceAll('"../', '"/').replaceAll('"_images', '"/guide/_images'),
          }),
        ),
    })
    await page.goto(address)
    for (const item of ['First', 'Second']) await page.getByText(item).click()
    expect(page.url()).toBe(address.replace('_parts', 'hotspot-1-2'))
    await page.getByText('Second').click()
    expect(page.url()).toBe(address)
  })

  it('a preview stays while the pointer moves onto it, and Escape dismisses it', async () => {
    const page = await open(site.url('far'))
    await page.getByText('The second item').evaluate((item) => item.scrollIntoView({ block: 'center' }))
    await page.getByText('The second item').hover()
    const { x, y, width, height } = await page.locator('.hotspot-preview').boundingBox()
    await page.mouse.move(x + width / 2, y + height / 2, { steps: 2 })
    await page.evaluate(() => new Promise((done) => setTimeout(done, 800)))
    expect(await page.locator('.hotspot-preview').count()).toBe(1)
    await page.keyboard.press('Escape')
    expect(await page.locator('.hotspot-preview').count()).toBe(0)
  })

  it('on a phone, a preview covers no text', async () => {
    const page = await open(site.url('far'), PHONE)
    await page.getByText('The first item').tap()
    const [first, preview, second] = await Promise.all(
      [page.getByText('The first item'), page.locator('.hotspot-preview'), page.getByText('The second item')].map(
        (it) => it.boundingBox(),
      ),
    )
    expect(preview.y).toBeGreaterThanOrEqual(first.y + first.height)
    expect(second.y).toBeGreaterThanOrEqual(preview.y + preview.height)
  })

  it('a cell that spans rows lights and numbers none of them', async () => {
    const page = await open(site.url('spans'))
    await page.getByText('History').hover()
    expect(await litIn(page)).toBe(0)
    await page.getByText('Undo').hover()
    expect(await litIn(page)).toBe(1)
    expect(await page.locator('.hotspot-marker').allTextContents()).toEqual(['4', '5'])
  })

  it.each([true, false])(
    'the outline of a small region hides none of it, with JavaScript %s',
    async (javaScriptEnabled) => {
      const page = await open(site.url('icon'), { javaScriptEnabled })
      await page.locator('.hotspot-trigger').hover()
      const { x, y } = await page.locator('.imageblock img').boundingBox()
      const countIn = async (margin, test) => {
        const clip = { x: x + 100 - margin, y: y + 50 - margin, width: 10 + 2 * margin, height: 10 + 2 * margin }
        const data = await sharp(await page.screenshot({ clip }))
          .removeAlpha()
          .raw()
          .toBuffer()
        return data.filter((red, at) => at % 3 === 0 && test(red, data[at + 1])).length
      }
      await expect.poll(() => countIn(6, (red, green) => red > 180 && green < 60)).toBeGreaterThan(60)
      expect(await countIn(0, (red, green) => red < 60 && green > 100)).toBeGreaterThanOrEqual(81)
    },
  )

  it('a figure that its regions cover can be enlarged by touch', async () => {
    const page = await open(site.url('covered'), PHONE)
    await page.getByRole('button', { name: 'Enlarge image' }).tap()
    await page.locator('.zoom-viewer').waitFor()
  })

  it.each(['a[href="#top"]', '.doc summary, article summary'])(
    'focus on %s lights the hotspot in it',
    async (selector) => {
      const page = await open(site.url('inside'))
      await page.locator(selector).last().focus()
      expect(await litIn(page)).toBe(1)
    },
  )

  it("the tour has each item's own number, and every cell that is no number", async () => {
    const page = await open(site.url('tour'))
    await enlarge(page)
    const captions = []
    for (let step = 0; step < 4; step++) {
      await page.keyboard.press('ArrowRight')
      captions.push((await page.locator('.zoom-caption').innerText()).replace(/\s+/g, ' '))
    }
    expect(captions).toEqual([
      expect.stringMatching(/^1 \/ 4 c Careful/),
      '2 / 4 50% Half',
      '3 / 4 $20 Price',
      '4 / 4 7 Seventh',
    ])
  })

  it.each(['index', 'tall'])(
    'on a phone, the viewer of %s is larger than the page, fits when turned, and closes on Back',
    async (name) => {
      const page = await open(site.url('far'), PHONE)
      await page.goto(site.url(name))
      const onPage = await page.locator('.imageblock img').boundingBox()
      await enlarge(page)
      const image = page.locator('.zoom-media')
      await expect.poll(async () => (await image.boundingBox()).width).toBeGreaterThan(onPage.width)
      await page.setViewportSize({ width: 700, height: 360 })
      const offCentre = async () => {
        const { x, y, width, height } = await image.boundingBox()
        return y < 0 || y + height > 360 ? Infinity : Math.abs(x + width / 2 - 350)
      }
      await expect.poll(offCentre).toBeLessThan(2)
      await page.evaluate(() => history.back())
      await expect.poll(() => page.locator('.zoom-viewer').count()).toBe(0)
      expect(page.url()).toBe(site.url(name))
    },
  )

  it('on a phone, closing the viewer leaves nothing in the history', async () => {
    const page = await open(site.url('far'), PHONE)
    await page.goto(site.url('tall'))
    await enlarge(page)
    const hasGoneBack = page.evaluate(() => new Promise((done) => addEventListener('popstate', () => done(true))))
    await page.locator('.zoom-close').tap()
    await hasGoneBack
    await page.goBack()
    expect(page.url()).toBe(site.url('far'))
  })
})

describe('the viewer', () => {
  it.each(['light', 'dark'])('shows a caption in the styles of the %s page', async (colorScheme) => {
    const site = await buildSite({ ui: OUR_UI, pages, images })
    const page = await open(site.url('tour'), { colorScheme })
    const looksOf = (root) =>
      page
        .locator(root)
        .first()
        .evaluate((own) =>
          ['.admonitionblock', '.admonitionblock .icon i', 'pre', '.hljs-keyword', 'pre .conum'].map((selector) => {
            const [style, after] = [null, '::after'].map((part) => getComputedStyle(own.querySelector(selector), part))
            return [style.color, style.backgroundColor, after.content]
          }),
        )
    const onPage = await looksOf('.hotspot-trigger')
    await enlarge(page)
    await page.keyboard.press('ArrowRight')
    expect(await looksOf('.zoom-caption')).toEqual(onPage)
    expect(await axeFindings(page, '.zoom-viewer')).toEqual([])
  })

  it("shows the page's picture until the original has come", async () => {
    const site = await buildSite({ ui: OUR_UI, pages, images })
    const page = await open(`${await serve(site)}/guide/tour.html`, {
      beforeLoad: (it) => it.route('**/shot.png', () => undefined),
    })
    await enlarge(page)
    const { x, y, width, height } = await page.locator('.zoom-media').boundingBox()
    const clip = { x: x + width * 0.9, y: y + height * 0.1, width: 2, height: 2 }
    const blueOf = async () =>
      (
        await sharp(await page.screenshot({ clip }))
          .raw()
          .toBuffer()
      )[2]
    await expect.poll(blueOf).toBeCloseTo(0xe8, -1)
  })
})
