import { fence, type Mark } from '../../../base/html/marks'

/** Put at the start of each item's text, for `fenceItems` to find. */
export const ITEM_START = '<!--figures-item-->'

/**
 * Fences the opening of each item that has a mark: from its `li`, `tr` or `div` up to its text.
 * A term and its description have no element in common, so in a `dl` every pair gets a `div`.
 */
export function fenceItems(html: string, marks: readonly (Mark | undefined)[]): string {
  const pieces = html.split(ITEM_START)
  if (marks.every((mark) => mark === undefined)) return pieces.join('')
  const last = pieces.pop() ?? ''
  let output = ''
  let isGroupOpen = false
  for (const [index, piece] of pieces.entries()) {
    const start = Math.max(0, ...['<li', '<tr', '<dt'].map((tag) => piece.lastIndexOf(tag)))
    const isTerm = piece.startsWith('<dt', start)
    const opening = (isTerm ? '<div class="hotspot-group">\n' : '') + piece.slice(start)
    const mark = marks[index]
    output +=
      piece.slice(0, start) + (isGroupOpen ? '</div>\n' : '') + (mark === undefined ? opening : fence(mark, opening))
    isGroupOpen = isTerm
  }
  const end = isGroupOpen ? last.lastIndexOf('</dl>') : -1
  return output + (end < 0 ? last : `${last.slice(0, end)}</div>\n${last.slice(end)}`)
}
