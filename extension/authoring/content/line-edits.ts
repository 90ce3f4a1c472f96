import { applyEdits, replacement, type Span } from '../../base/text/edits'
import type { Block } from './page-reading'
import { ITEM_START, newLeadingMacro, newRegionsLine, restateRegionsLine, type Regions } from './regions-line'

/** Other text for a stretch of one line. With no text, the line goes. */
export interface LineEdit extends Span {
  file: string
  /** From 0. */
  line: number
  text: string | undefined
}

/** Where a block's `typed` stands. */
export interface LinePlace {
  file: string
  line: number
  column: number
}

/** The ways to give a block other regions, the likeliest first. `lines` are those of its file. */
export function editsFor(
  block: Block,
  wish: Regions,
  place: LinePlace,
  lines: readonly string[],
  prefix: string,
): LineEdit[] {
  const { file, line, column } = place
  const { form, text } = block.typed
  const own = lines[line] ?? ''
  if (block.stepOf && form === 'text') {
    const start = column + (ITEM_START.exec(text)?.[0].length ?? 0)
    return [{ file, line, start, end: start, text: `${newLeadingMacro(wish)} ` }]
  }
  if (block.stepOf && !wish.slots.join()) {
    const start = own.lastIndexOf('hotspot:', column)
    return [{ file, line, start, end: start + (ITEM_START.exec(own.slice(start))?.[0].length ?? 0), text: '' }]
  }
  if (form === 'macro') return [{ file, line, start: column, end: column + text.length, text: wish.slots.join() }]
  if (form === 'line') {
    const former = block.items.map(({ slot }) => slot)
    const restated = restateRegionsLine(own.slice(column), former, wish, prefix)
    if (!restated) return []
    return [{ file, line, start: column, end: own.length, text: restated[0] ?? (column > 0 ? '' : undefined) }]
  }
  // After an empty line, an attribute line would end the list around this one. Before it, it does not.
  const starts = [line]
  for (let above = line - 1; lines[above]?.trim() === ''; above--) starts.push(above)
  return starts.map((index) => ({ file, line: index, start: 0, end: 0, text: `${newRegionsLine(wish)}\n` }))
}

/** What stands in place of each edited line, by its index. */
export function editedLines(edits: readonly LineEdit[], lines: readonly string[]): Map<number, string[]> {
  return new Map(
    edits.map(({ line }) => {
      const own = edits.filter((edit) => edit.line === line)
      const changes = own.map((edit) => replacement(edit, edit.text ?? ''))
      return [
        line,
        own.some(({ text }) => text === undefined) ? [] : applyEdits(lines[line] ?? '', changes).split('\n'),
      ]
    }),
  )
}
