import { topBlocksOf, outlineOf } from '../../base/asciidoctor/opal/outline'
import type { Document } from '../../base/asciidoctor/types'
import type { ImageUse, Trigger } from '../../model/page'

const LISTS = new Set(['ulist', 'olist', 'dlist', 'colist', 'table'])
const METADATA = /^(?:|\[.*\]|\.[^\s.].*|\/\/(?!\/).*|:!?\w[\w-]*!?:(?: .*)?)$/
/** A sentence may lead from a figure to its list. */
const MAX_BETWEEN = 1
const ROLE = 'figures-together'

/** The first and the last of some blocks, among those that stand directly in a section. */
export type Group = readonly [first: number, last: number]

/** Each figure with the list or table beside it that has its hotspots. */
export function findGroups(document: Document, figures: ReadonlyMap<ImageUse, readonly Trigger[]>): Group[] {
  const blocks = topBlocksOf(document)
  const lines = document.getSourceLines() ?? []
  const starts = blocks.map(({ line }) => startOf(line, lines))
  const indexAt = (line = 0) => starts.findLastIndex((start) => start < line)
  const groups: Group[] = []
  for (const [image, triggers] of figures) {
    const own = indexAt(image.location.line)
    const isOwnBlock = blocks[own]?.name === (image.isBlock ? 'image' : image.isAlone ? 'paragraph' : '')
    if (!isOwnBlock || image.attributes.float) continue
    const list = triggers
      .map(({ location }) => indexAt(location.line))
      .find((index) => LISTS.has(blocks[index]?.name ?? '') && Math.abs(index - own) <= MAX_BETWEEN + 1)
    if (list === undefined) continue
    const [first, last] = [Math.min(own, list), Math.max(own, list)]
    const isFree = groups.every(([from, to]) => to < first || from > last)
    if (isFree && blocks.slice(first + 1, last).every(({ name }) => name === 'paragraph')) groups.push([first, last])
  }
  return groups
}

/**
 * Puts each group in a block that asciidoctor-pdf keeps on one page, if it fits on one. `flat` has the same blocks as the
 * page that the groups were found in. It is given back as it is, if the page would read otherwise with them.
 */
export function keepTogether(flat: Document, groups: readonly Group[], load: (source: string) => Document): Document {
  const blocks = topBlocksOf(flat)
  const lines = [...(flat.getSourceLines() ?? [])]
  const spans = groups.flatMap(([first, last]) => {
    const next = blocks[last + 1]
    const start = startOf(blocks[first]?.line ?? 1, lines)
    const end = next ? startOf(next.line, lines) : lines.length
    // One open block cannot hold another.
    return lines.slice(start, end).includes('--') ? [] : { start, end }
  })
  if (spans.length === 0) return flat
  for (const { start, end } of spans.sort((a, b) => b.start - a.start)) {
    lines.splice(end, 0, '', '--', '')
    lines.splice(start, 0, '', `[.${ROLE}%unbreakable]`, '--')
  }
  const kept = load(lines.join('\n'))
  return outlineOf(kept, ROLE) === outlineOf(flat, ROLE) ? kept : flat
}

/** The index of the line where a block's title and attribute lines start, or of the empty line above them. */
function startOf(line: number, lines: readonly string[]): number {
  let start = line - 1
  while (start > 0 && METADATA.test(lines[start - 1] ?? '')) start--
  const empty = lines.slice(start, line - 1).indexOf('')
  return start + Math.max(0, empty)
}
