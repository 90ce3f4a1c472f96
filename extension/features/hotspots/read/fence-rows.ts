import { fence, type Mark } from '../../../base/html/marks'
import { childElements, Markup, type Element } from '../../../base/html/markup'

/** Fences the opening of each body row that has a mark, up to the text of its first cell that spans no rows. */
export function fenceRows(html: string, marks: readonly (Mark | undefined)[]): string {
  const markup = new Markup(html)
  const rows = markup
    .named('table')
    .slice(0, 1)
    .flatMap(childElements)
    .filter(({ name }) => name === 'tbody')
    .flatMap(childElements)
  for (const [index, row] of rows.entries()) {
    const mark = marks[index]
    if (mark !== undefined) markup.rewrite({ start: row.start, end: startOfText(row) }, (start) => fence(mark, start))
  }
  return markup.toString()
}

function startOfText(row: Element): number {
  const cells = childElements(row)
  const cell = cells.find(({ tag }) => tag.get('rowspan') === undefined) ?? cells[0]
  const [first] = cell?.children ?? []
  const paragraph = first?.kind === 'element' && first.name === 'p' ? first : undefined
  return (paragraph ?? cell ?? row).content.start
}
