import { readFence } from './marks'
import { tokensOf } from './tokenize'

/** The IDs of a page that is still fenced, as plain text. Those in an SVG file that an image inlines are left out. */
export function idsOfPage(html: string): string[] {
  const ids: string[] = []
  let openFences = 0
  let openSvgs = 0
  for (const token of tokensOf(html)) {
    const fence = readFence(token)
    if (fence) openFences += fence.opens ? 1 : -1
    if (token.kind === 'end' && token.name === 'svg' && openSvgs > 0) openSvgs--
    if (token.kind !== 'start') continue
    if (token.name === 'svg' && openFences > 0 && !token.isSelfClosing) openSvgs++
    const id = openSvgs === 0 ? token.getText('id') : undefined
    if (id !== undefined) ids.push(id)
  }
  return ids
}
