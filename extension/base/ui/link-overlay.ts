import { addToHead } from '../html/add-to-page'
import { usesHotspots } from './needs'
import { OVERLAY_SCRIPT, OVERLAY_STYLESHEET } from './overlay-files'

// A tag in a comment or a script is not a tag, so those are matched too, to be stepped over.
const COMMENT_LINK_OR_SCRIPT = /<!--[^]*?-->|<link\s[^>]*>|<script\b[^>]*>[^]*?<\/script>/gi

/** Makes a composed page load the overlay once if it has hotspots, and otherwise not, whatever its UI links to. */
export function linkOverlay(html: string, uiRootPath: string): string {
  const [stylesheet, script] = [`${uiRootPath}/${OVERLAY_STYLESHEET}`, `${uiRootPath}/${OVERLAY_SCRIPT}`]
  const isOurs = (source: string) => {
    const url = /^<(?:link|script)\b[^>]*?\s(?:href|src)=["']?([^"'\s>?#]*)/i.exec(source)?.[1]
    return url === stylesheet || url === script
  }
  const isLinked = html.includes(stylesheet) || html.includes(script)
  const unlinked = isLinked ? html.replace(COMMENT_LINK_OR_SCRIPT, (source) => (isOurs(source) ? '' : source)) : html
  if (!usesHotspots(unlinked)) return unlinked
  return addToHead(unlinked, `<link rel="stylesheet" href="${stylesheet}">\n<script defer src="${script}"></script>\n`)
}
