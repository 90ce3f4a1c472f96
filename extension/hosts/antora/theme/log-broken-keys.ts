import { quote } from '../../../base/text/phrases'
import { findStartTag, startTagsOf } from '../../../base/html/tokenize'
import type { Logger, Variables } from '../types'

/** The theme takes a name in `site.keys` that is no resource for a file of the UI, and cannot see whether there is one. */
export function logBrokenKeys({ playbook, contentCatalog, uiCatalog }: Variables, logger: Logger): void {
  const { logo, favicon, links } = playbook.site.keys ?? {}
  const [page] = (logo ?? favicon ?? links) ? contentCatalog.getPages(({ out }) => out) : []
  if (!page) return
  const html = page.contents.toString()
  const header = html.slice(0, findStartTag(html, (tag) => tag.hasClass('nav-container'))?.start ?? 0)
  const root = `${page.pub?.rootPath ?? '.'}/${playbook.ui.outputDir}/`
  const files = new Set(uiCatalog.findByType('asset').map(({ path }) => encodeURI(path)))
  const named = startTagsOf(header)
    .filter((tag) => tag.hasClass('navbar-logo') || tag.hasClass('navbar-item') || tag.get('rel') === 'icon')
    .flatMap((tag) => tag.getText('src') ?? tag.getText('href') ?? [])
    .flatMap((address) => (address.startsWith(root) ? address.slice(root.length).replace(/#.*/, '') : []))
  for (const name of new Set(named.filter((own) => !files.has(own)))) {
    const fix = 'give a resource ID such as guide::logo.svg, a URL, or a supplemental file'
    logger.warn({}, `site.keys names ${quote(decodeURI(name))}, which is no page, image or file of the UI; ${fix}`)
  }
}
