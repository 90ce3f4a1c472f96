import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { gzipSync } from 'node:zlib'
import type { Browser, Page } from 'playwright-core'
import { createEmptyRepository } from '../scripts/empty-repository'
import { drawQueries, type Query, type StoredPage } from './draw-queries'
import { report } from './report'
import { median } from './run-node'
import { createSite, EXTENSION } from './site'

const FIRST = 5
/** The Lunr extension's own interface, on the same index. */
const STOCK_PAGE = `<div id="search-field"><input id="search-input"></div>
<script src="_/js/vendor/lunr.js"></script>
<script src="_/js/search-ui.js" id="search-ui-script" data-site-root-path="."></script>
<script src="search-index.js"></script>`
/** In milliseconds. The stock interface waits 100 after a key. */
const STOCK_DELAY = 150

/** Holds the theme's search against the stock one, on the component in `directory`/content. */
export async function measureSearch(directory: string, browser: Browser): Promise<void> {
  createEmptyRepository(directory)
  const site = createSite(directory, 'search', [
    { require: EXTENSION },
    { require: require.resolve('@antora/lunr-extension') },
  ])
  site.build('--log-level=fatal')
  const index = readFileSync(join(site.output, 'search-index.js'), 'utf8')
  const { store } = JSON.parse(index.slice(index.indexOf('{'), -1)) as {
    store: { documents: Record<string, StoredPage> }
  }
  const pages = Object.values(store.documents)
  const queries = drawQueries(pages)
  const root = pathToFileURL(site.output).href
  writeFileSync(join(site.output, 'stock.html'), STOCK_PAGE)

  const context = await browser.newContext()
  await context.route(/^https?:/, (route) => route.abort())
  const stock = await context.newPage()
  const ours = await context.newPage()
  const opened = await context.newPage()
  await stock.goto(`${root}/stock.html`)
  await ours.goto(root + (pages[0]?.url ?? ''))
  await ours.locator('#search-input').fill(queries[0]?.text ?? '')
  await ours.locator('#search-results').waitFor({ state: 'attached' })

  const isAmong = (links: string[], { url }: Query) => links.some((link) => new URL(link).pathname.endsWith(url))
  const rows = []
  for (const query of queries) {
    const { links, milliseconds } = await searchOurs(ours, query.text)
    let unmarked = 0
    for (const link of links) if (!(await opensAtMatch(opened, link))) unmarked++
    const isInStock = isAmong(await searchStock(stock, query.text), query)
    rows.push({ kind: query.kind, isOurs: isAmong(links, query), isInStock, links, unmarked, milliseconds })
  }
  await context.close()

  for (const kind of new Set(rows.map((row) => row.kind))) {
    const own = rows.filter((row) => row.kind === kind)
    const missed = own.filter(({ isOurs }) => !isOurs).length
    const ofStock = own.filter(({ isInStock }) => !isInStock).length
    report(`Not in the first ${FIRST}: ${kind}`, missed, ofStock, `of ${own.length}; the target is the stock interface`)
  }
  const unmarked = rows.reduce((sum, row) => sum + row.unmarked, 0)
  report('Results that open at no match', unmarked, 0, `of ${rows.flatMap(({ links }) => links).length}`)
  const times = rows.map(({ milliseconds }) => milliseconds)
  const size = `${(index.length / 1e6).toFixed(2)} MB, ${(gzipSync(index).length / 1e6).toFixed(2)} MB gzipped`
  console.log(`The index of ${pages.length} pages is the same for both: ${size}`)
  console.log(
    `A query takes ${median(times).toFixed(0)} ms in the median, and ${Math.max(...times).toFixed(0)} ms at most`,
  )
}

function searchOurs(page: Page, text: string): Promise<{ links: string[]; milliseconds: number }> {
  return page.evaluate(`(() => {
    const input = Object.assign(document.querySelector('#search-input'), { value: ${JSON.stringify(text)} })
    const start = performance.now()
    input.dispatchEvent(new Event('input'))
    const links = [...document.querySelectorAll('[role=option]')].slice(0, ${FIRST}).map(({ href }) => href)
    return { links, milliseconds: performance.now() - start }
  })()`)
}

async function searchStock(page: Page, text: string): Promise<string[]> {
  await page.evaluate(`document.querySelector('.search-result-dropdown-menu').replaceChildren()`)
  await page.locator('#search-input').fill(text)
  await page.keyboard.press('End')
  return page.evaluate(`new Promise((done) => setTimeout(done, ${STOCK_DELAY})).then(() =>
    [...document.querySelectorAll('.search-result-item a')].slice(0, ${FIRST}).map(({ href }) => href))`)
}

/** Whether a mark is in the window, below the header. */
async function opensAtMatch(page: Page, link: string): Promise<boolean> {
  await page.goto('about:blank')
  await page.goto(link)
  const isInView = `[...document.querySelectorAll('.search-match')].some((mark) => {
    const { top, bottom } = mark.getBoundingClientRect()
    return mark.checkVisibility() && bottom > 50 && top < innerHeight
  })`
  return page.waitForFunction(isInView, undefined, { timeout: 3000 }).then(
    () => true,
    () => (console.log(`No match shows at ${link}`), false),
  )
}
