import { beforeAll, describe, expect, it } from 'vitest'
import { axeFindings, scrollsSideways, useBrowser } from '../support/browser'
import { solidImage } from '../support/images'
import { buildSite, OUR_UI, UIS } from '../support/site'

const open = useBrowser()

const FIGURE = '.The title\nimage::shot.png[A shot]\n\n[hotspots="80,70,10,10; 5,5,60,60"]\n. The *corner*\n. The rest'
const viewer = (page) => page.locator('dialog.zoom-viewer')
const imageBox = (page) => viewer(page).locator('img').boundingBox()

describe.each(UIS)('a figure with hotspots in %s', (_, ui) => {
  let site
  beforeAll(async () => {
    site = await buildSite({
      ui,
      pages: {
        index: `= A\n\n${FIGURE}`,
        off: `= A\n:figures-hotspots-zoom: false\n\n${FIGURE}`,
        inline: `= A\n\nimage:shot.png[A shot,320]\n\n[hotspots="40,40,10,10"]\n. The middle`,
      },
    })
  })

  it('opens on a click beside its regions, and steps through them', async () => {
    const page = await open(site.url())
    expect(page.requested.filter((url) => url.includes('zoom'))).toEqual([])
    await page.locator('.hotspot-shape').first().click()
    expect(await viewer(page).count()).toBe(0)
    await page.keyboard.press('Escape')
    await page.locator('.imageblock img').click({ position: { x: 600, y: 20 } })
    const caption = async () => (await viewer(page).locator('.zoom-caption').textContent()).replace(/\s+/g, ' ').trim()
    expect(await caption()).toBe('Figure 1. The title Use the arrows to step through its parts (2).')

    await page.keyboard.press('ArrowRight')
    expect(await caption()).toBe('1 / 2 1 The corner')
    await expect.poll(async () => (await imageBox(page)).x).toBeLessThan(-100)
    const [image, region] = [
      await imageBox(page),
      await viewer(page)
        .locator('.is-active > .hotspot-shape')
        .evaluate((it) => it.getBoundingClientRect().toJSON()),
    ]
    expect(Math.abs(region.x - image.x - image.width * 0.8)).toBeLessThan(1.5)
    expect(Math.abs(region.y - image.y - image.height * 0.7)).toBeLessThan(1.5)
    expect(region.right < 1280 && region.bottom < 900).toBe(true)
    await viewer(page).getByRole('button', { name: 'Next hotspot' }).click()
    expect([await caption(), await axeFindings(page, 'dialog')]).toEqual(['2 / 2 2 The rest', []])
    await page.keyboard.press('Escape')
    await viewer(page).waitFor({ state: 'detached' })
  })

  it('stays on a region that is stepped to the moment it opens', async () => {
    const page = await open(site.url(), { beforeLoad: (page) => page.clock.install() })
    await page.clock.pauseAt(Date.now() + 60_000)
    await page.getByRole('button', { name: 'Enlarge image' }).press('Enter')
    await viewer(page).waitFor()
    await page.keyboard.press('ArrowRight')
    await page.clock.runFor(1000)
    const region = await viewer(page).locator('.is-active > .hotspot-shape').boundingBox()
    expect(region.x + region.width).toBeLessThan(1280)
  })

  it.each(['index', 'inline'])('has its button within a narrow page, with focus and without: %s', async (name) => {
    const page = await open(site.url(name), { viewport: { width: 360, height: 740 } })
    const button = page.getByRole('button', { name: 'Enlarge image' })
    await button.waitFor({ state: 'attached' })
    expect(await scrollsSideways(page)).toBe(false)
    await button.focus()
    const { x, width } = await button.boundingBox()
    expect([await scrollsSideways(page), x >= 0, width > 50]).toEqual([false, true, true])
  })

  it('does not open when zoom is switched off', async () => {
    const page = await open(site.url('off'))
    expect(await page.locator('.is-zoomable, .zoom-button').count()).toBe(0)
  })
})

describe('a plain image in our UI', () => {
  let site
  beforeAll(async () => {
    const index =
      '= A\n\nimage::shot.png[Large]\n\nimage::small.png[Small]\n\nimage::shot.png[Linked,link=self]\n\nimage::shot.png[Off,role=no-zoom]\n\nimage:shot.png[Inline,300] image:shot.png[Icon,20]'
    site = await buildSite({
      ui: OUR_UI,
      config: false,
      pages: { index, off: index.replace('\n', '\n:page-zoom: false\n') },
      images: { 'small.png': await solidImage(200, 100).png().toBuffer() },
    })
  })

  it('zooms only if it is shown smaller than it is, and has no link', async () => {
    const page = await open(site.url())
    const zoomable = () => page.locator('.is-zoomable').evaluateAll((all) => all.map((it) => it.alt))
    await expect.poll(zoomable).toEqual(['Large', 'Inline'])
    await page.goto(site.url('off'))
    expect(await zoomable()).toEqual([])
  })

  it('opens, zooms and pans by keyboard, and gives the focus back', async () => {
    const page = await open(site.url())
    await page.getByRole('button', { name: 'Enlarge image' }).first().press('Enter')
    const fitted = await imageBox(page)
    expect(fitted.width).toBeGreaterThan(1200)
    await page.keyboard.press('+')
    await expect.poll(async () => (await imageBox(page)).width / fitted.width).toBeCloseTo(1.5)
    const { x } = await imageBox(page)
    await page.keyboard.press('ArrowRight')
    await expect.poll(async () => (await imageBox(page)).x).toBeCloseTo(x - 80)
    await page.keyboard.press('Escape')
    expect(await page.locator(':focus').textContent()).toBe('Enlarge image')
  })

  it('zooms by pinch and pans by drag', async () => {
    const page = await open(site.url(), { hasTouch: true, isMobile: true, viewport: { width: 360, height: 740 } })
    await page.getByAltText('Large').tap()
    const fitted = await imageBox(page)
    const session = await page.context().newCDPSession(page)
    const gesture = async (fingersAt) => {
      for (let step = 0; step <= 8; step++) {
        const touchPoints = fingersAt(step).map((x, id) => ({ x, y: 370, id }))
        await session.send('Input.dispatchTouchEvent', { type: step ? 'touchMove' : 'touchStart', touchPoints })
      }
      await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] })
    }
    await gesture((step) => [150 - step * 15, 210 + step * 15])
    await expect.poll(async () => (await imageBox(page)).width).toBeGreaterThan(fitted.width * 1.8)
    const { x } = await imageBox(page)
    await gesture((step) => [200 - step * 10])
    await expect.poll(async () => (await imageBox(page)).x).toBeLessThan(x - 50)
  })
})
