import { fence, type Mark } from '../../../base/html/marks'
import { tokensOf } from '../../../base/html/tokenize'
import { applyEdits, insertion, replacement, type Edit } from '../../../base/text/edits'

const START_COMMENT = 'figures-item'

/** Put at the start of each item's text, for `fenceItems` to find. */
export const ITEM_START = `<!--${START_COMMENT}-->`

/**
 * Fences the opening of each item that has a mark: from its `li`, `tr` or `div` up to its text.
 * A term and its description have no element in common, so in a `dl` every pair gets a `div`.
 */
export function fenceItems(html: string, marks: readonly (Mark | undefined)[]): string {
  if (marks.every((mark) => mark === undefined)) return html.replaceAll(ITEM_START, '')
  const tokens = tokensOf(html)
  const edits: Edit[] = []
  let opening = { name: '', start: 0 }
  let isGroupOpen = false
  let index = 0
  for (const token of tokens) {
    if (token.kind === 'start' && ['li', 'tr', 'dt'].includes(token.name)) opening = token
    if (token.kind !== 'comment' || token.content !== START_COMMENT) continue
    const isTerm = opening.name === 'dt'
    const opened = (isTerm ? '<div class="hotspot-group">\n' : '') + html.slice(opening.start, token.start)
    const mark = marks[index++]
    const text = (isGroupOpen ? '</div>\n' : '') + (mark === undefined ? opened : fence(mark, opened))
    edits.push(replacement({ start: opening.start, end: token.end }, text))
    isGroupOpen = isTerm
    opening = { name: '', start: token.end }
  }
  const end = isGroupOpen ? tokens.findLast((token) => token.kind === 'end' && token.name === 'dl') : undefined
  return applyEdits(html, end ? [...edits, insertion(end.start, '</div>\n')] : edits)
}
