import { createRequire } from 'node:module'
import sharp from 'sharp'
import { beforeAll, describe, expect, it } from 'vitest'
import { axeFindings, scrollsSideways, useBrowser } from '../support/browser'
import { buildSite, OUR_UI as ui } from '../support/site'

const open = useBrowser()

const tabs = (one, two) => `[tabs%sync]\n======\nOne::\n+\n--\n${one}\n--\n\nTwo::\n+\n--\n${two}\n--\n======\n\n`
const pages = {
  code: `= Code\n\n.a.js\n[source,js,linenums,highlight=2,subs=+quotes]\n----\nconst a = \\\`x\ny\` // <1>\nlet *b* = 1 // <2> <3>\nend()\n----\n<1> First\n<2> Second\n<3> Third\n
[,console]\n----\n$ npm test # <1>\nPassed\n----\n<1> Run\n\n[,diff]\n----\n same\n-old\n+new\n----`,
  prose: '= Prose\n:experimental:\n:lang: he\n\n* kbd:[Ctrl+S] image:dot.svg[Dot]\n+\nNOTE: A\n* B',
  tabs: `= Tabs\n\n${tabs('A1', '[#deep]\nA2')}${tabs('B1', '[%collapsible]\n====\n[#f]\nimage::shot.png[A shot]\n\n[hotspots="1,1,9,9"]\n. Spot\n====')}`,
  tables: `= Tables\n\n|===\n${'|unbreakable_word_of_some_length '.repeat(8)}\n|===\n\n${['even', 'odd', 'all', 'none', 'hover'].map((it) => `[#${it},stripes=${it}]\n|===\n|1\n|2\n|===\n\n`).join('')}`,
}

const images = {
  'dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"><circle cx="10" cy="10" r="6"/></svg>',
}

let site
beforeAll(async () => {
  const extensions = [createRequire(import.meta.url).resolve('@asciidoctor/tabs')]
  site = await buildSite({ ui, pages, images, playbook: { asciidoc: { extensions } } })
})

describe('a listing', () => {
  it("lights the line of a callout's item, and the item of a line", async () => {
    const page = await open(site.url('code'))
    const lit = async () => (await page.locator('[data-callout].is-active').allInnerTexts()).map((text) => text.trim())
    await page.getByText('Third').hover()
    expect(await lit()).toEqual(['let b = 1', 'Third'])
    await page.locator('.code-line[data-callout]').first().hover()
    expect(await lit()).toEqual(['y`', 'First'])
    await page.locator('h1').hover()
    await page.locator('.colist tr').last().focus()
    expect(await lit()).toEqual(['$ npm test', 'Run'])
    expect(await axeFindings(page)).toEqual([])
  })

  it('has its title on its frame, and tints the whole of each changed line', async () => {
    const page = await open(site.url('code'))
    const boxOf = (selector) => page.locator(selector).first().boundingBox()
    const [title, frame] = [await boxOf('.listingblock > .title'), await boxOf('pre')]
    expect([title.y + title.height, title.width]).toEqual([frame.y, frame.width])
    const lines = await page
      .locator('.hljs-addition, .hljs-deletion, .is-highlighted')
      .evaluateAll((all) => all.map((it) => [getComputedStyle(it).backgroundColor, it.offsetWidth]))
    expect(new Set(['rgba(0, 0, 0, 0)', ...lines.map(([colour]) => colour)]).size).toBe(4)
    expect(lines.filter(([, width]) => width < frame.width - 40)).toEqual([])
  })

  it('is copied without line numbers, callouts, prompts and output', async () => {
    const page = await open(site.url('code'), { permissions: ['clipboard-read', 'clipboard-write'] })
    for (const [index, code] of ['const a = `x\ny`\nlet b = 1\nend()', 'npm test'].entries()) {
      await page.getByRole('button', { name: 'Copy code' }).nth(index).click()
      await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(code)
    }
  })
})

describe('tabs', () => {
  const shown = async (page) =>
    (await page.locator('.tabpanel >> visible=true').allInnerTexts()).map((text) => text.trim().slice(0, 2))

  it('switch by arrow key, together, and stay chosen', async () => {
    const page = await open(site.url('tabs'))
    expect(await shown(page)).toEqual(['A1', 'B1'])
    await page.getByRole('tab', { name: 'One' }).first().press('ArrowLeft')
    expect([await shown(page), await page.locator(':focus').innerText()]).toEqual([['A2', 'De'], 'Two'])
    await page.reload()
    expect(await shown(page)).toEqual(['A2', 'De'])
  })

  it.each([
    ['_tabs_1_two', '#deep'],
    ['deep', '#deep'],
    ['f', '#f'],
    ['hotspot-f-1', '.hotspot-trigger.is-active'],
  ])('open for the address #%s', async (id, selector) => {
    const page = await open(`${site.url('tabs')}#${id}`)
    expect(await page.locator(selector).isVisible()).toBe(true)
  })

  it.each([
    ['without JavaScript', { javaScriptEnabled: false }],
    ['in print', { beforeLoad: (page) => page.emulateMedia({ media: 'print' }) }],
  ])('all show under their names %s', async (_, options) => {
    const page = await open(site.url('tabs'), options)
    const labels = await page
      .locator('.tabpanel >> visible=true')
      .evaluateAll((all) => all.map((it) => getComputedStyle(it, '::before').content))
    expect(labels).toEqual(['"One"', '"Two"', '"One"', '"Two"'])
  })
})

describe('a table', () => {
  it('that is wide scrolls inside itself, within reach of the keyboard', async () => {
    const page = await open(site.url('tables'), { viewport: { width: 360, height: 740 } })
    expect([await scrollsSideways(page), await page.locator('.table-scroll[tabindex]').count()]).toEqual([false, 1])
  })

  it.each(['ltr', 'rtl'])('that is wide shows on which side it goes on: %s', async (dir) => {
    const page = await open(site.url('tables'))
    await page.evaluate((value) => (document.dir = value), dir)
    await page.setViewportSize({ width: 390, height: 740 })
    const scroller = page.locator('.table-scroll').first()
    const [start, end] = dir === 'ltr' ? ['left', 'right'] : ['right', 'left']
    await expect.poll(() => scroller.getAttribute('class')).toBe(`table-scroll has-more-${end}`)
    expect(await scroller.evaluate((it) => getComputedStyle(it).boxShadow)).toMatch(/0\.3\d\).*inset/)
    await scroller.evaluate((it) => (it.scrollLeft = document.dir === 'ltr' ? 9999 : -9999))
    await expect.poll(() => scroller.getAttribute('class')).toBe(`table-scroll has-more-${start}`)
  })

  it('has the stripes that it asks for', async () => {
    const page = await open(site.url('tables'))
    await page.locator('#hover tr').first().hover()
    const striped = await page
      .locator('table[id] tr')
      .evaluateAll((rows) => rows.map((row) => Number(getComputedStyle(row).backgroundColor !== 'rgba(0, 0, 0, 0)')))
    expect(striped.join('')).toBe(['01', '10', '11', '00', '10'].join(''))
  })
})

describe('prose', () => {
  it('keeps keys in their order from right to left, and a note nearer to its item than to the next', async () => {
    const page = await open(site.url('prose'))
    const boxOf = (selector) => page.locator(selector).first().boundingBox()
    expect((await boxOf('kbd:text("Ctrl")')).x).toBeLessThan((await boxOf('kbd:text("S")')).x)
    const [text, note, next] = await Promise.all(['.doc li > p', '.admonitionblock', '.doc li + li'].map(boxOf))
    expect(next.y - note.y - note.height).toBeGreaterThanOrEqual(note.y - text.y - text.height)
  })

  it('shows a black icon on a dark page, with no backing', async () => {
    const page = await open(site.url('prose'), { colorScheme: 'dark' })
    const greys = await sharp(await page.getByAltText('Dot').screenshot())
      .greyscale()
      .raw()
      .toBuffer()
    expect([greys[0] < 40, greys.filter((grey) => grey > 150).length > 15]).toEqual([true, true])
  })
})
