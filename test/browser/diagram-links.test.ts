import { describe, expect, it } from 'vitest'
import { serve, useBrowser } from '../support/browser'
import { block } from '../support/diagrams'
import { buildSite } from '../support/site'

const open = useBrowser()

const SOURCES = {
  plantuml: (url) => `rectangle Shop [[${url}]]`,
  graphviz: (url) => `digraph { Shop [URL="${url}"] }`,
}
const FORMS = Object.keys(SOURCES).flatMap((language) => ['inline', 'interactive'].map((option) => [language, option]))

describe.each(FORMS)('a link in a %s diagram with opts=%s', (language, option) => {
  const blockOf = (url) => block(`${language},opts=${option}`, SOURCES[language](url))

  it.each(
    [
      ['other.html', '/guide/deep/other.html'],
      ['../index.html#top', '/guide/index.html#top'],
      ['#end', '/guide/deep/page2.html#end'],
    ].map((row, index) => [...row, index]),
  )('to %s leads from the page', async (_, path, index) => {
    const pages = ['other.html', '../index.html#top', '#end'].map((url, page) => [`deep/page${page}`, blockOf(url)])
    const origin = await serve(
      await buildSite({ pages: { ...Object.fromEntries(pages), index: 'A', 'deep/other': 'B' } }),
    )
    const page = await open(`${origin}/guide/deep/page${index}.html`)
    await page.frames().at(-1).locator('svg a text').click()
    await expect.poll(() => page.url()).toBe(origin + path)
  })

  it('cannot be a script', async () => {
    const urls = ['javascript:alert(1)', 'JaVaScRiPt:alert(1)', 'data:text/html,x']
    const site = await buildSite({ pages: { index: urls.map(blockOf).join('') } })
    const files = site.all('.diagram object').map((object) => site.read(`guide/${object.getAttribute('data')}`))
    expect([site.html(), ...files].join('')).not.toMatch(/href="(?:javascript|data):/i)
    expect([site.all('.diagram').length, site.messages.length]).toEqual([3, 3])
  })
})

it('links in an img get a notice that says how to make them work', async () => {
  const site = await buildSite({ pages: { index: block('plantuml', SOURCES.plantuml('other.html')) } })
  expect([site.messages, site.notices.slice(1)]).toEqual([[], [expect.stringContaining('opts=inline')]])
})
