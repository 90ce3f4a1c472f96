import { readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { beforeAll, describe, expect, it } from 'vitest'
import { STRINGS } from '../../ui-bundle/src/strings'
import { axeFindings, layoutShift, scrollsSideways, useBrowser } from '../support/browser'
import { ALL_ENGINES } from '../support/diagrams'
import { buildDocs, DOCS_PAGES } from '../support/docs'
import { buildSite, ROOT } from '../support/site'

const open = useBrowser()
let docs
beforeAll(async () => void (docs = await buildDocs()))

describe('the docs site', () => {
  it('builds with no warning', () => {
    expect(docs.messages).toEqual([])
  })

  it('shows only AsciiDoc that builds with no warning', async () => {
    const listings = DOCS_PAGES.flatMap((path) => docs.all('code.language-asciidoc', path))
    const filesOf = (family) => {
      const folder = join(ROOT, 'docs', 'modules', 'ROOT', family)
      return readdirSync(folder).map((name) => [
        `guide/modules/ROOT/${family}/${name}`,
        readFileSync(join(folder, name)),
      ])
    }
    const site = await buildSite({
      pages: Object.fromEntries(listings.map(({ textContent }, index) => [index, textContent])),
      config: { diagrams: { ...ALL_ENGINES.diagrams, icons: ['fa6-solid'] } },
      files: Object.fromEntries(['images', 'examples'].flatMap(filesOf)),
    })
    expect([listings.length > 15, site.messages]).toEqual([true, []])
  })

  it('can be read in the repository: each link of the README opens a page with no include', () => {
    const links = readFileSync(join(ROOT, 'README.md'), 'utf8').match(/(?<=\]\(|src=")docs\/[^)"]+/g)
    const withIncludes = links.filter((path) => /^include::/m.test(readFileSync(join(ROOT, path), 'latin1')))
    expect([links.length > 20, withIncludes]).toEqual([true, []])
  })

  it('shows each example as it is listed', () => {
    const examples = DOCS_PAGES.flatMap((path) => {
      const source = readFileSync(join(ROOT, 'docs/modules/ROOT/pages', basename(path, '.html') + '.adoc'), 'utf8')
      const listings = source.matchAll(/^\[source\.wrap,asciidoc.*\n(-{4,})\n([^]*?)^\1$/gm)
      return Array.from(listings, ([listing, , example]) => ({ example, rest: source.replace(listing, '') }))
    })
    expect([examples.length > 15, examples.filter(({ example, rest }) => !rest.includes(example))]).toEqual([true, []])
  })

  it('lists every interface string', () => {
    const listed = docs
      .all('#strings + .sectionbody td code', 'figures/theming.html')
      .map(({ textContent }) => textContent)
    expect(listed.sort()).toEqual(Object.keys(STRINGS).sort())
  })

  it.each([
    ['light', 1440],
    ['dark', 360],
  ])(
    'in the %s theme at %i px has no axe finding, sideways scroll or layout shift',
    { timeout: 180_000 },
    async (colorScheme, width) => {
      const page = await open('about:blank', { colorScheme, viewport: { width, height: 900 } })
      for (const path of DOCS_PAGES) {
        await page.goto(docs.url(path))
        expect(await layoutShift(page), path).toBeLessThan(0.01)
        expect(await scrollsSideways(page), path).toBe(false)
        expect(await axeFindings(page), path).toEqual([])
      }
    },
  )

  it('loads at most 22 KB of CSS and script for a page of text, and nothing else but its logo', async () => {
    const page = await open(docs.url('figures/limits.html'))
    const loaded = [...new Set(page.requested)].filter((url) => !/\.html$|logo\.svg$/.test(url))
    expect(loaded.map((url) => url.split('/').pop()).sort()).toEqual(['site.css', 'site.js', 'theme.js'])
    expect(loaded.reduce((sum, url) => sum + gzipSync(readFileSync(new URL(url))).length, 0)).toBeLessThanOrEqual(
      22_000,
    )
  })
})
