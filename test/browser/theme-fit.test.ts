import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { layoutShift, scrollsSideways, useBrowser } from '../support/browser'
import { svg } from '../support/images'
import { buildSite, OUR_UI as ui, ROOT } from '../support/site'

const open = useBrowser()

const FILLER = 'Words that fill a line.\n\n'.repeat(40)
const others = Array.from({ length: 60 }, (_, index) => `p${index}`)
const pages = {
  index: `= Start\n\n== Code\n\n[source,js,linenums]\n....\nconst aLongFirstLine = ${'someFunction() + '.repeat(6)}1\nnext()\n....\n\n== Table\n\n[%autowidth]\n|===\n|These words say at some length what the setting does |\`${'averylongidentifier'.repeat(6)}\`\n|===`,
  deep: `= Deep\n\n== One\n\n${FILLER}== Two\n\n${FILLER}`,
  math: String.raw`= Area stem:[\pi r^2]
:stem: latexmath

stem:[\color{blue}{x}] stem:[\colorbox{yellow}{y}] stem:[\texttip{z}{A tip}]

[stem]
++++
\begin{prooftree} \AxiomC{A} \AxiomC{B} \BinaryInfC{C} \end{prooftree}
++++`,
  ...Object.fromEntries(others.map((name) => [name, `= ${name}`])),
}
const nav = [
  'index.adoc[]',
  'math.adoc[]',
  'deep.adoc#_one[One]',
  'deep.adoc#_two[Two]',
  ...others.map((it) => `${it}.adoc[]`),
]
const description = {
  ui,
  pages,
  images: { 'wide.svg': svg('viewBox="0 0 5 1"') },
  files: {
    'guide/antora.yml':
      "name: guide\nversion: '2'\ndisplay_version: 2.0 long-term support release of 2030\nnav: [modules/ROOT/nav.adoc]",
    'guide/modules/ROOT/nav.adoc': nav.map((entry) => `* xref:${entry}`).join('\n'),
    'old/antora.yml': "name: guide\nversion: '1'",
    'old/modules/ROOT/pages/index.adoc': '= Old',
  },
  playbook: {
    site: {
      title: 'Product manual',
      keys: { logo: 'wide.svg', links: `deep.adoc[Blog] ${'https://example.org[Community forum] '.repeat(6)}` },
    },
  },
}
let site
beforeAll(async () => void (site = await buildSite(description)))

const urlOf = (name) => site.url(`guide/2/${name}.html`)
const isCut = (locator) => locator.evaluate((it) => it.scrollWidth > it.clientWidth)
const at = (width, more) => ({ viewport: { width, height: 700 }, ...more })

describe('the header', () => {
  it('finds a logo and a page that are named without a component, and logs a name that is nothing', async () => {
    expect(site.messages).toEqual([])
    expect(site.all('.navbar-end a', 'guide/2/index.html')[0].getAttribute('href')).toBe('deep.html')
    const broken = await buildSite({
      ui,
      pages: { index: '= A' },
      playbook: { site: { keys: { logo: 'gone.svg', links: 'gone.adoc[A]' } } },
    })
    expect(broken.messages.map(({ msg }) => /names "(.*?)"/.exec(msg)[1])).toEqual(['gone.svg', 'gone.adoc'])
  })

  it('has room for a wide logo, the title and seven links at 1024 px', async () => {
    const page = await open(urlOf('index'), at(1024))
    expect((await page.locator('.navbar-logo').boundingBox()).width).toBeCloseTo(140, 0)
    expect(await isCut(page.locator('.navbar-title span'))).toBe(false)
    const header = await page.locator('.header').boundingBox()
    for (const link of await page.locator('.navbar-end a').all()) {
      const { x, y, width, height } = await link.boundingBox()
      expect(x + width).toBeLessThanOrEqual(1024)
      expect(y + height).toBeLessThanOrEqual(header.height)
    }
    expect(await layoutShift(page)).toBeLessThan(0.01)
  })

  it('keeps the results of a search in the window, where the links push the field to the left', async () => {
    const searched = await buildSite({
      ui,
      pages: { index: '= A' },
      playbook: {
        antora: { extensions: [{ require: join(ROOT, 'node_modules/@antora/lunr-extension') }] },
        site: { title: 'A', keys: { links: 'https://example.org[Community forum] '.repeat(7) } },
      },
    })
    for (const width of [1024, 1300, 1500]) {
      const page = await open(searched.url(), at(width))
      await page.fill('#search-input', 'word')
      const panel = page.locator('.search-result-dropdown-menu')
      await panel.waitFor()
      expect((await panel.boundingBox()).x).toBeGreaterThanOrEqual(0)
    }
  })

  it('has a focus ring that follows the accent', async () => {
    const page = await open(urlOf('index'))
    const ring = () =>
      page
        .locator('.navbar-title')
        .evaluate((link) => (link.focus({ focusVisible: true }), getComputedStyle(link).outlineColor))
    await page.keyboard.press('Tab')
    const before = await ring()
    await page.addStyleTag({ content: ':root { --color-accent: #c00 }' })
    expect(await ring()).not.toBe(before)
  })
})

it("a long version's name gives way to the title of the page contents", async () => {
  const page = await open(urlOf('index'), at(360))
  expect(await isCut(page.locator('.toc-dropdown summary span'))).toBe(false)
  expect(await scrollsSideways(page)).toBe(false)
})

describe('the navigation', () => {
  it('keeps the choice of components in reach at its end', async () => {
    const page = await open(urlOf('p59'))
    const { y } = await page.locator('.nav-panel-explore').boundingBox()
    expect(await page.locator('.nav-container').evaluate((it) => it.scrollTop)).toBeGreaterThan(500)
    expect(y).toBeGreaterThan(50)
  })

  it('has an entry for a section as the current one', async () => {
    const page = await open(urlOf('deep'))
    const current = () => page.locator('.nav-menu [aria-current]').allTextContents()
    expect(await current()).toEqual(['One'])
    await page.locator('.nav-menu').getByText('Two').click()
    await expect.poll(current).toEqual(['Two'])
  })

  it("sets the formula in a page's title, on every page", async () => {
    const page = await open(urlOf('index'))
    expect(await page.locator('.nav-menu math, .pagination math').allTextContents()).toEqual(['πr2', 'πr2'])
    await page.goto(urlOf('math'))
    expect(await page.title()).toBe('Area πr2 | Product manual')
  })
})

describe('content', () => {
  it('on a phone, the copy button hides no code, and a literal source block has its numbers', async () => {
    const page = await open(urlOf('index'), at(360, { hasTouch: true, isMobile: true }))
    const right = await page
      .locator('pre')
      .evaluate((pre) => pre.getBoundingClientRect().left + pre.clientLeft + pre.clientWidth)
    expect((await page.locator('.source-toolbox').boundingBox()).x).toBeGreaterThanOrEqual(right)
    expect(await page.locator('[data-line]').count()).toBe(2)
  })

  it('a table with a wide column of code scrolls, and its prose keeps its room', async () => {
    const page = await open(urlOf('index'))
    expect((await page.locator('td').first().boundingBox()).width).toBeGreaterThan(180)
    expect(await isCut(page.locator('.table-scroll'))).toBe(true)
  })

  it("a formula's own colours can be read on a dark page", async () => {
    const page = await open(urlOf('math'), { colorScheme: 'dark' })
    const lightnessOf = (index) =>
      page
        .locator('.paragraph mjx-math')
        .nth(index)
        .locator('mjx-c')
        .first()
        .evaluate((sign) => {
          const canvas = new OffscreenCanvas(1, 1).getContext('2d')
          canvas.fillStyle = getComputedStyle(sign).color
          canvas.fillRect(0, 0, 1, 1)
          return canvas.getImageData(0, 0, 1, 1).data[1]
        })
    expect(await lightnessOf(0)).toBeGreaterThan(130)
    expect(await lightnessOf(1)).toBeLessThan(60)
  })
})
