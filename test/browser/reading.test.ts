import { beforeAll, describe, expect, it } from 'vitest'
import { axeFindings, useBrowser } from '../support/browser'
import { buildSite, OUR_UI, UIS } from '../support/site'

const open = useBrowser()

const LONG = 'A sentence that goes on for a while. '.repeat(12)
const pages = {
  index: `= Tour\n\nimage::shot.png[The editor]\n\n[hotspots="80,70,10,10; 5,5,20,20"]\n. [[here]]*Bold* and \`code\`. ${LONG}\n+\nA second paragraph, with <<here,a link>>. ${LONG} The end.\n. Short`,
  far: `= Far\n\nimage::shot.png[A shot]\n\n${`${LONG}\n\n`.repeat(12)}[hotspots="80,70,10,10"]\n. ${LONG}\n\n${`${LONG}\n\n`.repeat(9)}`,
  table:
    '= Table\n\nimage:shot.png[A shot]\n\n[%header,stripes=all,hotspots="10,10,20,20; 60,60,20,20"]\n|===\n|No. |Name |Does\n|1 |*Save* |Writes the file\n|2 |Open |Reads one\n|===',
}

async function openTour(page) {
  await page.getByRole('button', { name: 'Enlarge image' }).press('Enter')
  const caption = page.locator('.zoom-caption')
  await caption.waitFor()
  return caption
}

describe.each(UIS)('in %s', (_, ui) => {
  let site
  beforeAll(async () => void (site = await buildSite({ ui, pages })))

  it('the tour says what it is, and shows all of an item with its formatting', async () => {
    const page = await open(site.url(), { viewport: { width: 360, height: 740 } })
    const caption = await openTour(page)
    expect(await caption.textContent()).toBe('The editor Use the arrows to step through its parts (2).')
    const stage = await page.locator('.zoom-stage').boundingBox()
    await page.keyboard.press('ArrowRight')
    expect(await caption.locator('strong, code, a[href]').allTextContents()).toEqual(['Bold', 'code', 'a link'])
    expect([await caption.locator('p').count(), await page.locator('[id=here]').count()]).toEqual([2, 1])
    expect([await page.locator('.zoom-stage').boundingBox(), await axeFindings(page, 'dialog')]).toEqual([stage, []])

    await caption.focus()
    await page.keyboard.press('End')
    const hiddenBelow = () =>
      caption.evaluate(
        (it) => it.querySelector('.paragraph').getBoundingClientRect().bottom - it.getBoundingClientRect().bottom,
      )
    await expect.poll(hiddenBelow).toBeLessThanOrEqual(0)
    await caption.getByText('a link').click()
    await page.locator('.zoom-viewer').waitFor({ state: 'detached' })
  })

  it('a row of a table lights its region on an inline image, and back', async () => {
    const page = await open(site.url('table'))
    const row = page.locator('tbody tr').nth(1)
    const backgroundOf = () => row.evaluate((it) => getComputedStyle(it).backgroundColor)
    const atRest = await backgroundOf()
    await row.hover()
    expect(await page.locator('.hotspot-region.is-active .hotspot-shape').getAttribute('x')).toBe('60%')
    expect(await backgroundOf()).not.toBe(atRest)
    const { x, y, width, height } = await page.locator('.image img').boundingBox()
    await page.mouse.move(x + width * 0.2, y + height * 0.2)
    expect(await page.locator('tr.is-active').innerText()).toContain('Save')
    expect(await axeFindings(page, 'article')).toEqual([])
    const caption = await openTour(page)
    await page.keyboard.press('ArrowRight')
    expect((await caption.innerText()).replace(/\s+/g, ' ')).toBe('2 / 2 2 Open Reads one')
  })

  it("the focus ring goes around an item's number", async () => {
    const page = await open(site.url())
    await page.locator('.hotspot-trigger').first().focus()
    await page.keyboard.press('Shift+Tab')
    await page.keyboard.press('Tab')
    const styles = await page.locator(':focus').evaluate((item) => {
      const [own, ring] = [getComputedStyle(item), getComputedStyle(item, '::after')]
      return [own.outlineStyle, ring.outlineStyle, parseFloat(ring.left) / parseFloat(own.fontSize) < -2]
    })
    expect(styles).toEqual(['none', 'solid', true])
  })
})

it.each([1280, 1600])('a preview goes to the empty margin at %i px, and covers no text', async (width) => {
  const site = await buildSite({ ui: OUR_UI, pages })
  const page = await open(site.url('far'), { viewport: { width, height: 800 } })
  const item = page.locator('.hotspot-trigger')
  await item.evaluate((it) => it.scrollIntoView({ block: 'center', behavior: 'instant' }))
  await item.hover()
  const [preview, column] = [
    await page.locator('.hotspot-preview').boundingBox(),
    await page.locator('.olist').boundingBox(),
  ]
  expect(preview.x > column.x + column.width || preview.x + preview.width < column.x).toBe(true)
})
