import { addToHead } from '../html/add-to-page'
import { Markup } from '../html/markup'
import { OVERLAY_SCRIPT, OVERLAY_STYLESHEET } from './overlay-files'

/** Makes a composed page load the overlay once if it has hotspots, and otherwise not, whatever its UI links to. */
export function linkOverlay(html: string, uiRootPath: string, hasHotspots: boolean): string {
  const stylesheet = `${uiRootPath}/${OVERLAY_STYLESHEET}`
  const script = `${uiRootPath}/${OVERLAY_SCRIPT}`
  const unlinked = withoutLinksTo([stylesheet, script], html)
  if (!hasHotspots) return unlinked
  return addToHead(unlinked, `<link rel="stylesheet" href="${stylesheet}">\n<script defer src="${script}"></script>\n`)
}

function withoutLinksTo(urls: readonly string[], html: string): string {
  if (!urls.some((url) => html.includes(url))) return html
  const page = new Markup(html)
  for (const element of page.named('link', 'script')) {
    const [url = ''] = element.tag.get(element.name === 'link' ? 'href' : 'src')?.split(/[?#]/, 1) ?? []
    if (urls.includes(url)) page.replace(element, '')
  }
  return page.toString()
}
