import { createRequire } from 'node:module'
import { beforeAll, describe, expect, it } from 'vitest'
import { axeFindings, scrollsSideways, serve, useBrowser } from '../support/browser'
import { buildSite, OUR_UI as ui } from '../support/site'

const open = useBrowser()
const PHONE = { viewport: { width: 360, height: 740 } }

const description = {
  ui,
  pages: {
    index: `= Start\n\n${['One', 'Two', 'Three'].map((title) => `== ${title}\n\n${'Filler.\n\n'.repeat(30)}`).join('')}`,
    inner: '= Inner\n\n[,js]\n----\nlet a\n----\n\nimage::shot.png[A shot]\n\n[hotspots="1,1,9,9"]\n. One',
    arabic: '= مرحبا\n:lang: ar\n\n== قسم\n\n* نص',
  },
  files: {
    'guide/antora.yml': 'name: guide\nversion: ~\nnav: [modules/ROOT/nav.adoc]',
    'guide/modules/ROOT/nav.adoc': '* xref:index.adoc[]\n* Group\n** xref:inner.adoc[]',
    ...Object.fromEntries(
      [1, 2].flatMap((v) => [
        [`v${v}/antora.yml`, `name: lib\nversion: '${v}'`],
        [`v${v}/modules/ROOT/pages/index.adoc`, '= Lib'],
      ]),
    ),
  },
  playbook: { site: { keys: { links: 'guide::inner.adoc[Header link]' } } },
}

let site
beforeAll(async () => void (site = await buildSite(description)))

const background = (page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor)
const [LIGHT, DARK] = ['rgb(255, 255, 255)', 'rgb(20, 22, 30)']

describe('the theme', () => {
  it("follows the system, then the reader's choice, which holds before the next page has a body", async () => {
    const origin = await serve(site, { headers: { 'content-security-policy': "script-src 'self'" } })
    const page = await open(`${origin}/guide/index.html`, { colorScheme: 'dark' })
    expect(await background(page)).toBe(DARK)
    await page.getByLabel('Theme').selectOption('light')
    expect(await background(page)).toBe(LIGHT)
    await page.addInitScript(() => {
      new MutationObserver(
        () => document.body && (window.first ??= document.documentElement.dataset.theme ?? 'none'),
      ).observe(document, { childList: true, subtree: true })
    })
    await page.reload()
    expect([await page.evaluate(() => window.first), await page.getByLabel('Theme').inputValue()]).toEqual([
      'light',
      'light',
    ])
  })

  it('is light in print', async () => {
    const page = await open(site.url())
    await page.getByLabel('Theme').selectOption('dark')
    await page.emulateMedia({ media: 'print' })
    expect([await background(page), await page.locator('.header').isVisible()]).toEqual([LIGHT, false])
  })
})

describe('navigation', () => {
  it.each([
    ['a phone', PHONE],
    ['a desktop', {}],
  ])('works without JavaScript on %s', async (device, options) => {
    const page = await open(site.url(), { ...options, javaScriptEnabled: false })
    const openDrawer = () => device === 'a phone' && page.locator('.nav-toggle').click()
    await openDrawer()
    await page.locator('.nav summary', { hasText: 'Group' }).click()
    await page.locator('.nav').getByRole('link', { name: 'Inner' }).click()
    await openDrawer()
    await page.locator('.nav .context').click()
    await page.locator('.nav').getByRole('link', { name: '1' }).click()
    await page.locator('.page-versions summary').click()
    await page.locator('.page-versions').getByRole('link', { name: '2' }).click()
    expect(page.url()).toBe(site.url('lib/2/index.html'))
  })

  it('has open menus that axe accepts and Escape closes', async () => {
    const page = await open(site.url('lib/1/index.html'), { ...PHONE, colorScheme: 'dark' })
    for (const [button, menu] of [
      ['.nav-toggle', '.nav'],
      ['.page-versions summary', '.version-menu'],
      ['.navbar-burger', '.navbar-menu'],
    ]) {
      await page.locator(button).click()
      expect([await page.locator(menu).isVisible(), await axeFindings(page, menu)]).toEqual([true, []])
      await page.keyboard.press('Escape')
      expect(await page.locator(menu).isVisible()).toBe(false)
    }
  })

  it('starts with a link that skips it', async () => {
    const page = await open(site.url())
    for (const key of ['Tab', 'Enter', 'Tab']) await page.keyboard.press(key)
    expect(await page.locator('#main-content :focus').count()).toBe(1)
  })

  it('tracks the section that is being read', async () => {
    const page = await open(site.url())
    const current = () => page.locator('.toc.sidebar [aria-current]').allTextContents()
    await page.locator('.toc.sidebar').getByText('Two').click()
    await expect.poll(current).toEqual(['Two'])
    expect((await page.locator('#_two').boundingBox()).y).toBeGreaterThan(56)
    await page.keyboard.press('End')
    await expect.poll(current).toEqual(['Three'])
  })

  it('is on the right for a right-to-left language', async () => {
    const page = await open(site.url('arabic'))
    expect((await page.locator('.nav').boundingBox()).x).toBeGreaterThan(900)
    await page.setViewportSize(PHONE.viewport)
    expect(await scrollsSideways(page)).toBe(false)
  })
})

describe('supplemental files written for the default UI', () => {
  const OVERRIDES = {
    'partials/header-content.hbs': `<header class="header"><nav class="navbar"><div class="navbar-brand">
<a class="navbar-item" href="{{{or site.url siteRootPath}}}">{{site.title}}</a>
<div class="navbar-item search"><div id="search-field" class="field"><input id="search-input" type="text" placeholder="Find"></div></div>
<button class="navbar-burger" data-target="topbar-nav"><span></span></button></div>
<div id="topbar-nav" class="navbar-menu"><div class="navbar-end"><div class="navbar-item has-dropdown is-hoverable">
<a class="navbar-link" href="#">More</a><div class="navbar-dropdown"><a class="navbar-item" href="{{relativize '/guide/index.html'}}">Deep</a></div>
</div></div></div></nav></header>`,
    'partials/footer-content.hbs':
      '<footer class="footer"><p>{{#if (and (not (eq 1 2)) (ne 1 2))}}{{year}} {{increment 1}} {{detag "<b>Us</b>"}}{{/if}}</p></footer>',
    'partials/head-meta.hbs': '<meta name="owner" content="us">',
    'partials/head-styles.hbs':
      '<link rel="stylesheet" href="{{{uiRootPath}}}/css/site.css"><link rel="stylesheet" href="{{{uiRootPath}}}/css/extra.css">',
    'partials/footer-scripts.hbs': `<script id="site-script" src="{{{uiRootPath}}}/js/site.js" data-ui-root-path="{{{uiRootPath}}}"></script>
<script async src="{{{uiRootPath}}}/js/vendor/highlight.js"></script>{{#if env.SITE_SEARCH_PROVIDER}}{{> search-scripts}}{{/if}}`,
    'css/extra.css': 'h1 { color: rgb(1, 2, 3) }',
  }

  it('keep working, and so does everything else', async () => {
    const files = {
      ...description.files,
      ...Object.fromEntries(Object.entries(OVERRIDES).map(([path, text]) => [`supplemental/${path}`, text])),
    }
    const lunr = createRequire(import.meta.url).resolve('@antora/lunr-extension')
    const built = await buildSite({ ...description, files, playbook: { antora: { extensions: [lunr] } } })
    const page = await open(built.url('inner'), { colorScheme: 'dark' })
    expect(await page.locator('.footer').textContent()).toBe(`${new Date().getFullYear()} 2 Us`)
    expect(await page.locator('article.doc h1.page').evaluate((it) => getComputedStyle(it).color)).toBe('rgb(1, 2, 3)')
    expect([
      await background(page),
      await page.locator('meta[name=owner], .hljs-keyword, .copy-button').count(),
    ]).toEqual([DARK, 3])
    await page.locator('.hotspot-trigger').hover()
    expect(await page.locator('.hotspot-region.is-active').count()).toBe(1)

    const deep = page.getByText('Deep')
    expect(await deep.isVisible()).toBe(false)
    await page.getByText('More').hover()
    expect(await deep.isVisible()).toBe(true)
    await page.locator('#search-input').fill('filler')
    await page.locator('.search-result-item').first().click()
    await page.waitForURL(built.url())
    await page.setViewportSize(PHONE.viewport)
    await page.locator('.navbar-burger').click()
    expect(await deep.isVisible()).toBe(true)
  })
})
