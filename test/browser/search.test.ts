import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { axeFindings, layoutShift, serve, useBrowser } from '../support/browser'
import { buildSite, OUR_UI, ROOT } from '../support/site'

const open = useBrowser()

const FILLER = 'In general, these are words that fill a line of the page.\n\n'.repeat(40)
const pages = {
  index: `= Start\n\n${FILLER}== Audio and video\n\n${FILLER}Generate a _marmot_ here.\n\n${FILLER}[%collapsible]\n====\nAn axolotl, as a theme.\n====\n\n${FILLER}`,
  figures: [
    '= Figures\n:stem:',
    '== Area stem:[x^2]',
    'image::shot.png[]\n\n[hotspots="5,5,10,10; 30,30,10,10"]\n. First\n. The hotspot:50,50,10,10[narwhal] swims',
    '[graphviz,opts=inline]\n----\ndigraph G { wombat -> numbat [label="two\\nlines"] }\n----',
    `${FILLER}[plantuml]\n----\nAlice -> Bob : "quokka" & <b>co\n----`,
  ].join('\n\n'),
}
const buildWith = (options) =>
  buildSite({
    ui: OUR_UI,
    pages,
    files: {
      'guide/antora.yml': 'name: guide\ntitle: Guide\nversion: ~\nnav: [modules/ROOT/nav.adoc]\n',
      'guide/modules/ROOT/nav.adoc': '.Topics\n* xref:index.adoc[]\n* xref:figures.adoc[]',
    },
    playbook: {
      site: { url: '/' },
      antora: { extensions: [{ require: join(ROOT, 'node_modules', '@antora', 'lunr-extension'), ...options }] },
    },
  })

const first = (page) => page.locator('[role=option]').first()
const isInView = (element) =>
  element.evaluate(
    (it) => it.checkVisibility() && it.getBoundingClientRect().top > 50 && it.getBoundingClientRect().top < 800,
  )

async function search(url, words, options) {
  const page = await open(url, options)
  await page.locator('#search-input').fill(words)
  await first(page).waitFor()
  return page
}

describe.each([
  ['by page', {}],
  ['by heading', { index_by_heading: true }],
])('search with an index %s', (_, options) => {
  let site
  beforeAll(async () => void (site = await buildWith(options)))

  it.each([
    ['generate', ['Generate'], 'Generate'],
    ['marmots', ['marmot'], 'marmot'],
    ['marmit', ['marmot'], 'marmot'],
    ['axolotl', ['axolotl'], 'axolotl'],
    ['video marmot', ['video', 'marmot'], 'video'],
  ])('for "%s" shows the words, and opens at them marked', async (words, shown, target) => {
    const page = await search(site.url('figures'), words)
    expect(await first(page).locator('mark').allTextContents()).toEqual(shown)
    await page.keyboard.press('Enter')
    const mark = page.locator('mark.search-match', { hasText: target })
    await expect.poll(() => isInView(mark)).toBe(true)
    expect([new URL(page.url()).search, await layoutShift(page)]).toEqual(['', expect.closeTo(0, 1)])
    await page.keyboard.press('Escape')
    expect(await page.locator('mark').count()).toBe(0)
  })

  it.each(['quokka', 'numbat'])('finds %s in a diagram, and marks that', async (word) => {
    const page = await search(site.url(), word)
    await first(page).click()
    await expect.poll(() => isInView(page.locator('.diagram .search-match'))).toBe(true)
  })

  it('indexes words as they read, without markers, and leaves the page as it is', () => {
    const { store } = JSON.parse(/\{.*\}/s.exec(site.html('search-index.js')))
    const { text, titles } = Object.values(store.documents).find(({ name }) => name === 'figures')
    expect(titles[0].title ?? titles[0].text).toBe('Area x2')
    expect(text || titles[0].text).toMatch(
      /^First The narwhal swims wombat numbat two lines In .* Alice Bob "quokka" & co$/,
    )
    expect(site.all('.hotspot-marker', 'figures').length).toBeGreaterThan(1)
  })
})

describe('the search field', () => {
  let site
  beforeAll(async () => void (site = await buildWith({})))

  it.each([
    ['light', '/', 1280],
    ['dark', 'Control+k', 360],
  ])(
    'in the %s theme loads on %s, leaves the page where it is, and leads to a section',
    async (colorScheme, key, width) => {
      const page = await open(site.url(), { colorScheme, viewport: { width, height: 500 } })
      expect(page.requested.filter((url) => /search|lunr/.test(url))).toEqual([])
      await page.evaluate(() => scrollTo(0, 3000))
      await page.keyboard.press(key)
      await page.keyboard.type('audio and vide')
      await expect.poll(() => first(page).textContent()).toBe('StartAudio and video')
      await page.keyboard.press('ArrowDown')
      await page.keyboard.press('ArrowUp')
      const { y } = await page.locator('#search-input').boundingBox()
      expect([await page.evaluate(() => scrollY), y > 0, await axeFindings(page, '.header')]).toEqual([3000, true, []])
      await page.keyboard.press('Enter')
      await page.waitForURL(/index\.html#_audio_and_video$/)
    },
  )

  it('says so when nothing matches, whatever was typed', async () => {
    const page = await open(`${site.url()}?q=(|[+\\+|`)
    await page.locator('#search-input').fill('<qqq>:: zzzz^~(')
    await expect.poll(() => page.locator('.search-status').textContent()).toBe('No results for “<qqq>:: zzzz^~(”')
    await page.keyboard.press('Escape')
    expect(await page.locator('.search-status').isVisible()).toBe(false)
  })

  it('takes no common word for a slip of another', async () => {
    const page = await search(site.url(), 'theme')
    await page.locator('#search-input').fill('there')
    await expect.poll(() => page.locator('.search-status').textContent()).toBe('No results for “there”')
  })

  it('is offered by the 404 page for the words of the address, beside the navigation', async () => {
    const page = await open(`${await serve(site)}/old/audio-and-video.html`, {
      beforeLoad: (it) =>
        it.route('**/old/*', (route) => route.fulfill({ contentType: 'text/html', body: site.html('404.html') })),
    })
    const linksIn = (selector) => page.locator(`${selector} a`).evaluateAll((all) => all.map((it) => it.pathname))
    const paths = ['/guide/index.html', '/guide/figures.html']
    expect([await linksIn('.nav-menu'), await linksIn('.doc li'), await axeFindings(page)]).toEqual([paths, paths, []])
    await page.getByRole('button', { name: 'Search this site' }).click()
    await first(page).click()
    await page.waitForURL(/\/guide\/index\.html#_audio_and_video$/)
  })
})

describe('search', () => {
  const MANY = 'A cat and a cow came along at about a quarter past. '.repeat(20)
  const technical = {
    code: '= Code\n\n[,js]\n----\nconst worker_pool_size = server.http.timeout + fetchRawInvoice()\n----\n\nOn Linux/FreeBSD, with std::vector.',
    rights: `= Rights\n\n${FILLER}Permissions are kept at the café, or the Zürich one.`,
    plus: `= Plus\n\n${MANY}\n\nWrite it in C++.`,
    sharp: `= Sharp\n\n${MANY}\n\nWrite it in C#, in the cafe.`,
    closing: `= Doors\n\n${FILLER}Closing, closing and closing again.`,
    close: `= Windows\n\n${FILLER}Then close it.`,
    titled: '= Cow\n\nText.',
  }
  const LUNR = { require: join(ROOT, 'node_modules', '@antora', 'lunr-extension') }
  const pagesIn = (page) =>
    page.locator('[role=option]').evaluateAll((all) => all.map((it) => it.pathname.replace(/.*\/site\/|\.html/g, '')))
  let site
  beforeAll(async () => {
    site = await buildSite({ ui: OUR_UI, pages: technical, playbook: { antora: { extensions: [LUNR] } } })
  })

  it.each([
    ['pool', ['code'], 'pool'],
    ['Raw', ['code'], 'Raw'],
    ['server.http.timeout', ['code'], 'server.http.timeout'],
    ['http.time', ['code'], 'http.timeout'],
    ['FreeBSD', ['code'], 'FreeBSD'],
    ['vector', ['code'], 'vector'],
    ['ermissio', ['rights'], 'ermissio'],
    ['Permissio', ['rights'], 'Permissions'],
    ['zurich', ['rights'], 'Zürich'],
    ['café', ['sharp', 'rights'], 'cafe'],
    ['C++', ['plus'], 'C++'],
    ['C#', ['sharp'], 'C#'],
    ['close', ['close', 'closing'], 'close'],
    ['closing', ['closing', 'close'], 'Closingclosingclosing'],
    ['a c writ', ['plus', 'sharp'], 'WriteC'],
    ['cow', ['titled', 'plus', 'sharp'], 'Cow'],
  ])('for "%s" finds %j, and opens at the match with nothing else marked', async (words, found, marked) => {
    const page = await search(site.url('titled'), words)
    expect(await pagesIn(page)).toEqual(found.map((name) => `guide/${name}`))
    await page.keyboard.press('Enter')
    const marks = page.locator('mark.search-match')
    await expect.poll(async () => (await marks.allTextContents()).join('')).toBe(marked)
    expect(await isInView(marks.first())).toBe(true)
  })

  it("shows a page once, in the reader's version or else the latest, and lets the reader choose another", async () => {
    const version = (name, more = '') => ({
      [`v${name}/antora.yml`]: `name: app\ntitle: App\nversion: '${name}'\n${more}`,
      [`v${name}/modules/ROOT/pages/index.adoc`]: '= Start\n\nA marmot.',
      [`v${name}/modules/admin/pages/index.adoc`]: `= Admin\n\n${name === '1' ? 'A marmot.' : 'Gone.'}`,
    })
    const versioned = await buildSite({
      ui: OUR_UI,
      pages: { index: '= Guide' },
      files: { ...version('1'), ...version('2'), ...version('3', 'prerelease: true') },
      playbook: { urls: { latest_version_segment: '' }, antora: { extensions: [LUNR] } },
    })
    expect(await pagesIn(await search(versioned.url(), 'marmot'))).toEqual(expect.arrayContaining(['app/index']))
    const page = await search(versioned.url('app/3/index.html'), 'marmot')
    expect(await pagesIn(page)).toEqual(['app/3/index', 'app/1/admin/index'])
    await page.keyboard.press('Tab')
    await page.locator('.search-versions select:focus').selectOption('App 2')
    expect(await pagesIn(page)).toEqual(['app/index', 'app/1/admin/index'])
    expect(await axeFindings(page, '.header')).toEqual([])
  })
})
