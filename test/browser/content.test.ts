import { createRequire } from 'node:module'
import { beforeAll, describe, expect, it } from 'vitest'
import { axeFindings, scrollsSideways, useBrowser } from '../support/browser'
import { buildSite, OUR_UI as ui } from '../support/site'

const open = useBrowser()

const tabs = (one, two) => `[tabs%sync]\n======\nOne::\n+\n--\n${one}\n--\n\nTwo::\n+\n--\n${two}\n--\n======\n\n`
const pages = {
  code: `= Code\n\n[source,js,subs=+quotes]\n----\nconst a = \\\`x\ny\` // <1>\nlet *b* = 1 // <2> <3>\nend()\n----\n<1> First\n<2> Second\n<3> Third\n
[,console]\n----\n$ npm test # <1>\nPassed\n----\n<1> Run`,
  tabs: `= Tabs\n\n${tabs('A1', '[#deep]\nA2')}${tabs('B1', '[%collapsible]\n====\n[#f]\nimage::shot.png[A shot]\n\n[hotspots="1,1,9,9"]\n. Spot\n====')}`,
  tables: `= Tables\n\n|===\n${'|unbreakable_word_of_some_length '.repeat(8)}\n|===\n\n${['even', 'odd', 'all', 'none', 'hover'].map((it) => `[#${it},stripes=${it}]\n|===\n|1\n|2\n|===\n\n`).join('')}`,
}

let site
beforeAll(async () => {
  const extensions = [createRequire(import.meta.url).resolve('@asciidoctor/tabs')]
  site = await buildSite({ ui, pages, playbook: { asciidoc: { extensions } } })
})

describe('a listing', () => {
  it("lights the line of a callout's item, and the item of a line", async () => {
    const page = await open(site.url('code'))
    const lit = async () => (await page.locator('[data-callout].is-active').allInnerTexts()).map((text) => text.trim())
    await page.getByText('Third').hover()
    expect(await lit()).toEqual(['let b = 1', 'Third'])
    await page.locator('.code-line').first().hover()
    expect(await lit()).toEqual(['y`', 'First'])
    await page.locator('h1').hover()
    await page.locator('.colist tr').last().focus()
    expect(await lit()).toEqual(['$ npm test', 'Run'])
    expect(await axeFindings(page)).toEqual([])
  })

  it('is copied without callouts, prompts and output', async () => {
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

  it('has the stripes that it asks for', async () => {
    const page = await open(site.url('tables'))
    await page.locator('#hover tr').first().hover()
    const striped = await page
      .locator('table[id] tr')
      .evaluateAll((rows) => rows.map((row) => Number(getComputedStyle(row).backgroundColor !== 'rgba(0, 0, 0, 0)')))
    expect(striped.join('')).toBe(['01', '10', '11', '00', '10'].join(''))
  })
})
