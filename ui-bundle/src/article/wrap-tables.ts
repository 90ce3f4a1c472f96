import { childElements, textOf, type Element, type Markup } from '../../../extension/base/html/markup'

/** In characters. A word or a line of code this long takes the room of the other columns. */
const WIDE = 28
/** A cell with this many words is prose, which must not be squeezed to a word a line. */
const PROSE_WORDS = 5

/** Puts each table in an element that can scroll. A floated one is left out, as the wrapper would end its float. */
export function wrapTables(article: Markup): void {
  for (const table of article.named('table')) {
    const { tag } = table
    if (!tag.hasClass('tableblock') || tag.hasClass('left') || tag.hasClass('right')) continue
    article.rewrite(table, (html) => `<div class="table-scroll">${html}</div>`)
    const cells = childElements(table).flatMap(childElements).flatMap(childElements)
    if (cells.some(isWide)) for (const cell of cells.filter(isProse)) cell.tag.addClass('is-prose')
  }
}

function isWide(element: Element): boolean {
  if (element.name === 'pre')
    return textOf(element)
      .split('\n')
      .some((line) => line.length >= WIDE)
  return element.children.some((node) =>
    node.kind === 'element' ? isWide(node) : node.content.split(/\s/).some((word) => word.length >= WIDE),
  )
}

function isProse(cell: Element): boolean {
  return textOf(cell).trim().split(/\s+/, PROSE_WORDS).length === PROSE_WORDS
}
