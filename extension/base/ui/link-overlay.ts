import { addToHead } from '../html/add-to-page'
import { Markup } from '../html/markup'
import { usesMarks } from './needs'
import { MARK_STYLESHEET, OVERLAY_SCRIPT, OVERLAY_STYLESHEET } from './overlay-files'

/** Makes a composed page load the overlay once if it has hotspots, and otherwise not, whatever its UI links to. */
export function linkOverlay(html: string, uiRootPath: string, hasHotspots: boolean): string {
  const stylesheet = `${uiRootPath}/${OVERLAY_STYLESHEET}`
  const script = `${uiRootPath}/${OVERLAY_SCRIPT}`
  const ofMarks = `${uiRootPath}/${MARK_STYLESHEET}`
  const unlinked = withoutLinksTo([stylesheet, ofMarks, script], html)
  if (!hasHotspots) return unlinked
  const links = [stylesheet, ...(usesMarks(html) ? [ofMarks] : [])].map(
    (url) => `<link rel="stylesheet" href="${url}">\n`,
  )
  return addToHead(unlinked, `${links.join('')}<script defer src="${script}"></script>\n`)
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
