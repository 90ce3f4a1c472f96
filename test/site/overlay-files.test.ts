import { gzipSync } from 'node:zlib'
import { describe, expect, it } from 'vitest'
import { buildPage, buildSite, OUR_UI, UIS } from '../support/site'

const FIGURE = 'image::shot.png[]\n\n[hotspots="1,1"]\n. One'
const linksOf = (site, page) =>
  site
    .all('link[href*=hotspots], script[src*=hotspots]', page)
    .map((tag) => tag.getAttribute('href') ?? tag.getAttribute('src'))

describe("the overlay's script and stylesheet", () => {
  it.each(UIS)('load once where there are hotspots, and nowhere else, in %s', async (_, ui) => {
    const pages = { 'deep/figure': FIGURE, text: 'Use `<div class="has-hotspots">`.', image: 'image::shot.png[]' }
    const site = await buildSite({ ui, pages, playbook: { ui: { output_dir: 'theme/x' } } })
    expect(linksOf(site, 'deep/figure')).toEqual(['../../theme/x/css/hotspots.css', '../../theme/x/js/hotspots.js'])
    expect([...linksOf(site, 'text'), ...linksOf(site, 'image')]).toEqual([])
    expect(gzipSync(site.read('theme/x/js/hotspots.js')).length).toBeLessThanOrEqual(6000)
    expect(gzipSync(site.read('theme/x/css/hotspots.css')).length).toBeLessThanOrEqual(2500)
  })

  it('load the same when a partial of the site links them itself', async () => {
    const tags =
      '<link rel="stylesheet" href="{{{uiRootPath}}}/css/hotspots.css"><script src="{{{uiRootPath}}}/js/hotspots.js"></script>'
    const files = { 'supplemental/partials/head-meta.hbs': tags }
    const site = await buildSite({
      ui: OUR_UI,
      files,
      pages: { index: FIGURE, text: 'Text' },
      playbook: { site: { url: 'https://example.org/docs' } },
    })
    expect([linksOf(site, 'index').length, linksOf(site, 'text').length, linksOf(site, '404.html').length]).toEqual([
      2, 0, 0,
    ])
  })

  it("give way to the UI's own", async () => {
    const site = await buildPage(FIGURE, { files: { 'supplemental/css/hotspots.css': '/* mine */' } })
    expect(site.read('_/css/hotspots.css').toString()).toBe('/* mine */')
  })
})

describe('a hotspot partial of the site', () => {
  it('replaces ours, and may call a helper of the UI', async () => {
    const files = {
      'supplemental/partials/hotspot-marker.hbs': '<b class="mine">{{star number}}</b>\n',
      'supplemental/helpers/star.js': "module.exports = (text) => require('node:util').format('*%s', text)",
    }
    expect((await buildPage(FIGURE, { files })).html()).toContain('<b class="mine">*1</b>')
  })

  it('stops the build with its name when it is broken', async () => {
    const files = { 'supplemental/partials/hotspot-figure.hbs': '{{#if}}' }
    await expect(buildPage(FIGURE, { files })).rejects.toThrow('partials/hotspot-figure.hbs')
  })
})
