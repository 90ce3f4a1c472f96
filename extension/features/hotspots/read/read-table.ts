import { attributeOf } from '../../../base/asciidoctor/attributes'
import { bodyRowsOf, sourceOf, spansRows } from '../../../base/asciidoctor/opal/nodes'
import type { AsciiDocNode, List } from '../../../base/asciidoctor/types'
import type { ItemSource, TriggerList } from '../../../model/page'
import type { PageReader } from '../../../model/page-reader'
import { fenceRows } from './fence-rows'
import { chooseFigure, readSlots } from './read-slots'

/** `1`, `1.`, `1)`, `(1)` or `<1>`, bold or in other formatting too. */
const NUMBER = /^[*_`#]*(?:(\d{1,4})[.):]?|\((\d{1,4})\)|<(\d{1,4})>)[*_`#]*\.?$/

/** Converts a table, and makes triggers of the body rows that `hotspots=` gives a region. */
export function readTable(node: AsciiDocNode, convert: () => string, page: PageReader): string {
  if (attributeOf(node, 'hotspots') === undefined || !page.settings.hotspots.enabled) return convert()
  const rows = bodyRowsOf(node)
  const slots = readSlots(node, 'row', rows.length, page)
  const list = rowListOf(rows, slots)
  const [figure, location] = [chooseFigure(node, page.latestFigure), page.locate(node)]
  const marks = rows.map((_, index) => {
    const region = slots[index]
    if (!region) return undefined
    const mark = page.newMark()
    page.description.triggers.push({ kind: 'row', mark, region, figure, item: { list, index }, location })
    return mark
  })
  return fenceRows(convert(), marks)
}

/** The rows have numbers if each that has a region starts with one. A row with no region may be a heading. */
export function rowListOf(all: readonly AsciiDocNode[][], slots: readonly string[]): TriggerList {
  const rows = all.map(ownCellsOf)
  const numbers = rows.map(([first]) => (first && NUMBER.exec(sourceOf(first).trim())?.slice(1).find(Boolean)) ?? '')
  const isNumbered = numbers.every((number, index) => number !== '' || !slots[index])
  return { numbers: isNumbered ? numbers : undefined, items: rows.map(rowSource) }
}

/** A cell that spans rows belongs to none of them. */
function ownCellsOf(cells: AsciiDocNode[]): AsciiDocNode[] {
  const own = cells.filter((cell) => !spansRows(cell))
  return own.length > 0 ? own : cells
}

function rowSource(cells: readonly AsciiDocNode[]): ItemSource {
  const cell = cells.find((candidate) => sourceOf(candidate).trim())
  const [text = ''] = cell ? sourceOf(cell).trim().split('\n', 1) : []
  return { form: 'text', text, holdsBlocks: (cell as List | undefined)?.getStyle() === 'asciidoc' }
}
