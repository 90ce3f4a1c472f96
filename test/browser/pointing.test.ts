import { beforeAll, describe, expect, it } from 'vitest'
import { axeFindings, serve, useBrowser } from '../support/browser'
import { solidImage } from '../support/images'
import { buildSite, UIS } from '../support/site'

const open = useBrowser()

const pages = {
  index: `= Figure\n\n[#a]\nimage::shot.png[A shot]\n
[hotspots="40,40,10,10; 20,20,60,60; circle(90,20,5)"]\n. Small, with some words to select\n. Large, with xref:other.adoc[a link]\n. Round\n
A hotspot:5,80,10,10[phrase] too.`,
  other: '= Other\n\nimage::shot.png[A shot,xref=index.adoc]\n\n[hotspots="40,40,20,20"]\n. One',
  tall: `= Tall\n\n[#a]\nimage::tall.png[Tall]\n\n[hotspots="10,1,40,3; 10,97,40,2"]\n. At the *top*\n. At the bottom\n\n${'Filler.\n\n'.repeat(40)}`,
  hidden: `= Hidden\n\n${'Filler.\n\n'.repeat(40)}[%collapsible]\n====\n[#é]\nimage::shot.png[A shot]\n\n[hotspots="40,40,10,10"]\n. One\n====\n\nlink:#hotspot-é-1[Again]`,
  kinds: `= Kinds\n\nimage::shot.png[A shot,opts=spotlight]\n\n[hotspots="1,1,9,9"]\n<1> Callout\n\n//\n\n[hotspots="11,11,9,9"]\n. Second list\n\n//\n
[hotspots="21,21,9,9 + 60,60"]\n* Bullet\n\n//\n\n[hotspots="31,31,9,9"]\nTerm:: Text\n\nA hotspot:50,50[phrase].`,
}

describe.each(UIS)('in %s', (_, ui) => {
  let site
  beforeAll(async () => {
    site = await buildSite({ ui, pages, images: { 'tall.png': await solidImage(700, 2400).png().toBuffer() } })
  })

  const trigger = (page, index) => page.locator('.hotspot-trigger').nth(index)
  const lit = (page) =>
    page
      .locator('.is-active[data-hotspot]:not(.hotspot-leader)')
      .evaluateAll((all) => all.map((it) => `${it.classList[0].slice(8)} ${it.dataset.hotspot.slice(-1)}`))
  const whole = (number) => [`region ${number}`, `marker ${number}`, `trigger ${number}`]
  const leave = (page) => page.locator('h1').hover()
  const shownText = (page, selector) => page.locator(`${selector} >> visible=true`).allInnerTexts()
  const opacities = (page) =>
    page.locator('.hotspot-region').evaluateAll((all) => all.map((it) => getComputedStyle(it).opacity))
  async function onImage(page, x, y) {
    const box = await page.locator('.imageblock img').boundingBox()
    return [box.x + (box.width * x) / 100, box.y + (box.height * y) / 100]
  }

  it('an item lights its region, and leaving clears it', async () => {
    const page = await open(site.url())
    expect(await opacities(page)).toEqual(['0', '0', '0', '0'])
    await trigger(page, 1).hover()
    expect(await lit(page)).toEqual(whole(2))
    expect(await opacities(page)).toEqual(['1', '0', '0', '0'])
    await leave(page)
    expect(await lit(page)).toEqual([])
  })

  it('a region lights its item, and the smaller of two wins', async () => {
    const page = await open(site.url())
    for (const [x, y, expected] of [
      [45, 45, whole(1)],
      [30, 30, whole(2)],
      [90, 20, whole(3)],
      [94.5, 29, []],
    ]) {
      await page.mouse.move(...(await onImage(page, x, y)))
      expect(await lit(page)).toEqual(expected)
    }
  })

  it('focus lights, Enter pins and Escape releases', async () => {
    const page = await open(site.url())
    await trigger(page, 0).focus()
    expect(await lit(page)).toEqual(whole(1))
    await page.keyboard.press('Tab')
    expect(await lit(page)).toEqual(whole(2))
    await page.keyboard.press('Enter')
    await trigger(page, 1).blur()
    expect(await lit(page)).toEqual(whole(2))
    await page.keyboard.press('Escape')
    expect(await lit(page)).toEqual([])
  })

  it('a click pins and gives the address, and a second one releases', async () => {
    const page = await open(site.url())
    await page.mouse.click(...(await onImage(page, 45, 45)))
    await leave(page)
    expect([await lit(page), page.url()]).toEqual([whole(1), `${site.url()}#hotspot-a-1`])
    await trigger(page, 0).click()
    await leave(page)
    expect([await lit(page), page.url()]).toEqual([[], site.url()])
  })

  it('a tap pins, another item takes over, and a second tap releases', async () => {
    const page = await open(site.url(), { hasTouch: true, isMobile: true, viewport: { width: 360, height: 740 } })
    for (const [index, expected] of [
      [0, whole(1)],
      [2, whole(3)],
      [2, []],
    ]) {
      await trigger(page, index).tap()
      expect(await lit(page)).toEqual(expected)
    }
    await page.touchscreen.tap(...(await onImage(page, 70, 70)))
    expect(await lit(page)).toEqual(whole(2))
  })

  it('selecting text pins nothing', async () => {
    const page = await open(site.url())
    const { x, y, height } = await trigger(page, 0).boundingBox()
    await page.mouse.move(x + 2, y + height / 2)
    await page.mouse.down()
    await page.mouse.move(x + 150, y + height / 2, { steps: 4 })
    await page.mouse.up()
    await leave(page)
    expect(await page.evaluate(() => String(getSelection()))).toContain('with some')
    expect(await lit(page)).toEqual([])
  })

  it('a link in an item, and a link on the image, are followed', async () => {
    const page = await open(site.url())
    await page.getByText('a link').click()
    await page.waitForURL(site.url('other'))
    await page.mouse.click(...(await onImage(page, 50, 50)))
    await page.waitForURL(site.url())
    expect(await page.locator('h1').textContent()).toBe('Figure')
  })

  it('an address opens what hides its hotspot, scrolls to it and lights it', async () => {
    const page = await open(`${site.url('hidden')}#hotspot-é-1`)
    expect(await lit(page)).toEqual(whole(1))
    await expect.poll(async () => (await trigger(page, 0).boundingBox()).y).toBeLessThan(880)
    await page.keyboard.press('Escape')
    await page.evaluate(() => (location.hash = 'hotspot-é-1'))
    await expect.poll(() => lit(page)).toEqual(whole(1))
  })

  it('a region that is off screen shows as a preview by its item', async () => {
    const page = await open(site.url('tall'))
    await trigger(page, 0).evaluate((item) => item.scrollIntoView({ block: 'center', behavior: 'instant' }))
    await trigger(page, 0).hover()
    const [preview, shape, item] = await Promise.all(
      ['.hotspot-preview', '.hotspot-echo', '.hotspot-trigger.is-active'].map((it) => page.locator(it).boundingBox()),
    )
    expect(preview.y < item.y && preview.y + preview.height > item.y + item.height).toBe(true)
    expect(shape.x > preview.x && shape.y > preview.y && shape.y + shape.height < preview.y + preview.height).toBe(true)
    await trigger(page, 1).hover()
    expect(await page.locator('.hotspot-preview').count()).toBe(0)
  })

  it('an item that is off screen shows as a caption by its region', async () => {
    const page = await open(site.url('tall'))
    await page.mouse.move(...(await onImage(page, 30, 2.5)))
    expect(await shownText(page, '.hotspot-caption')).toEqual(['At the top'])
    await leave(page)
    await expect.poll(() => page.locator('.hotspot-caption').count()).toBe(0)
  })

  it("at rest only the first numbered list's markers show", async () => {
    const page = await open(site.url('kinds'))
    expect(await shownText(page, ':is(.hotspot-markers > *, .hotspot-number)')).toEqual(['1'])
    await trigger(page, 1).hover()
    expect(await shownText(page, '.hotspot-marker')).toEqual(['1', '1'])
  })

  it.each([
    ['without JavaScript', { javaScriptEnabled: false }],
    ['in print', { beforeLoad: (page) => page.emulateMedia({ media: 'print' }) }],
  ])('%s every region shows, with a number that its text has too', async (_, options) => {
    const page = await open(site.url('kinds'), options)
    expect(await opacities(page)).toEqual(['1', '1', '1', '1', '1'])
    expect(await shownText(page, '.hotspot-markers > *')).toEqual(['1', '1', '2', '3', '4', '2'])
    expect(await page.locator('[data-series]').evaluate((it) => getComputedStyle(it, '::before').content)).toBe('"B"')
    expect(await shownText(page, '.hotspot-number')).toEqual(['B1', '2', '3', '4'])
  })

  it('a screen reader gets an ordinary image and list, and axe finds nothing', async () => {
    const page = await open(site.url('kinds'))
    expect(await page.locator('.hotspot-frame').ariaSnapshot()).toBe('- img "A shot"')
    expect(await page.locator('.ulist').ariaSnapshot()).toBe('- list:\n  - listitem:\n    - paragraph: Bullet')
    await trigger(page, 1).hover()
    expect(await axeFindings(page, 'article')).toEqual([])
  })

  it('forced colours keep the region and its item marked', async () => {
    const page = await open(site.url(), { forcedColors: 'active' })
    await trigger(page, 0).hover()
    expect(await trigger(page, 0).evaluate((it) => getComputedStyle(it).outlineStyle)).toBe('solid')
    const [line, halo] = await Promise.all(
      ['.hotspot-shape', '.hotspot-halo'].map((it) =>
        page
          .locator(it)
          .first()
          .evaluate((shape) => getComputedStyle(shape).stroke),
      ),
    )
    expect(line).not.toBe(halo)
  })

  it("it works under script-src 'self'", async () => {
    const origin = await serve(site, { headers: { 'content-security-policy': "script-src 'self'" } })
    const page = await open(`${origin}/guide/index.html`)
    await trigger(page, 3).hover()
    expect(await lit(page)).toEqual(whole(4))
  })
})
