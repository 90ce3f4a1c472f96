import { expect, it } from 'vitest'
import { loadImages, serve, useBrowser } from '../support/browser'
import { photo } from '../support/images'
import { buildSite, OUR_UI, PLAIN_UI } from '../support/site'

const open = useBrowser()

const PAGE = '= A\n\nimage::ROOT:photo.png[]\n\n[hotspots="a"]\n. Item\n\n[ditaa]\n....\n-->\n....'
const PHOTO = await photo(900, 300).png().toBuffer()

const version = (number, region) => ({
  [`v${number}/antora.yml`]: `name: app\nversion: '${number}'`,
  [`v${number}/modules/admin/pages/deep/page.adoc`]: PAGE,
  [`v${number}/modules/ROOT/images/photo.png`]: PHOTO,
  [`v${number}/modules/ROOT/images/photo.png.regions.yml`]: `version: 1\nregions:\n  a: ${region}`,
})

it.each([
  ['default', 'page.html', OUR_UI],
  ['drop', 'page', PLAIN_UI],
  ['indexify', 'page/', OUR_UI],
])(
  'works in each version of a site under a sub-path, with its UI elsewhere and the URL style %s',
  async (style, name, ui) => {
    const site = await buildSite({
      ui,
      files: { ...version(1, '10,10,5,5'), ...version(2, '20,20,5,5') },
      playbook: {
        site: { url: 'https://example.org/site' },
        urls: { html_extension_style: style },
        ui: { output_dir: 'assets/theme' },
      },
    })
    expect(site.messages).toEqual([])
    const origin = await serve(site, { from: site.directory })
    for (const number of [1, 2]) {
      const page = await open(`${origin}/site/app/${number}/admin/deep/${name}`)
      await loadImages(page)
      await page.getByText('Item').hover()
      expect(await page.locator('.is-active .hotspot-shape').getAttribute('x')).toBe(`${number}0%`)
      expect(await page.locator('img[srcset]').evaluate((image) => image.currentSrc)).toContain('/site/_figures/')
      await page.locator('img[srcset]').click({ position: { x: 400, y: 20 } })
      await page.locator('dialog.zoom-viewer img').first().waitFor()
    }
  },
)
