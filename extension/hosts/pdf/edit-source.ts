import { extname } from 'node:path'
import { insertion, replacement, type Edit, type Span } from '../../base/text/edits'
import type { Diagram } from '../../model/diagram'
import type { ImageUse, ItemSource, RestatedLine } from '../../model/page'
import { tagOf, withoutTags } from './tags'

// Each of these turns one piece of our syntax into AsciiDoc that any converter reads.
// `offset` is where that piece is typed in `source`.

const DELIMITER = /^(?:\.{4,}|-{4,}|--)$/
/** At the start of a line, this would begin a title, a comment, a list or the like. */
const BLOCK_SYNTAX = /^(?:[./=<>:|]|(?:\*+|-|\d+\.) )/
/** In a cell that holds blocks, so would a block macro, an attribute line and an open block. */
const CELL_SYNTAX = /^(?:\w+::|\[(?!\[)|--)/
const LEADING_ANCHOR = /^\[\[.*?\]\]\s*/
/** Stands where an `id` did, so that the attributes after it keep their positions. */
const MOVED_ID = 'figures-id'
const CALLOUT_MARKER = /<(?:\d+|\.)>(?=\s+$)/

export function restateLine({ typed, plain }: RestatedLine, offset: number): Edit {
  return replacement({ start: offset, end: offset + typed.text.length }, plain)
}

/** Points the macro at `target`, if there is one. A bare label would be taken for the alt text, and be no ID. */
export function restateImage(source: string, { label, id }: ImageUse, tag: string, target: string | undefined): Edit[] {
  const macro = new RegExp(String.raw`${tag}[^[]*(?=\[)`)
  const format = new RegExp(String.raw`(?<=${tag}[^[]*\[[^\]]*\bformat=)"?\w+"?`)
  const edits =
    target === undefined
      ? []
      : [...editMatch(source, macro, () => target), ...editMatch(source, format, () => extname(target).slice(1))]
  const start = label === undefined ? -1 : source.lastIndexOf(`[${label}`, source.indexOf(tag))
  if (start < 0) return edits
  return [...edits, replacement({ start, end: start + `[${label}`.length }, id === label ? `[#${label}` : '[')]
}

/** Puts attribute lines above a block macro. */
export function addLines(source: string, tag: string, lines: string): Edit[] {
  const macro = new RegExp(String.raw`\w+::${tag}`).exec(source)
  return macro && lines ? [insertion(macro.index, lines)] : []
}

/** An ID in the macro would outweigh the one that the assembler gives the figure, to make it unique. */
export function dropId(source: string, tag: string): Edit[] {
  const id = new RegExp(String.raw`(?<=image::${tag}[^[]*\[(?:[^\]]*,)?)\s*id=(?:"[^"]*"|[^,\]]*)`)
  return editMatch(source, id, () => `${MOVED_ID}=`)
}

/** With no `target`, the diagram shows its source. */
export function replaceDiagramMacro(source: string, diagram: Diagram, target: string | undefined): Edit[] {
  const { typed } = diagram
  const tag = 'target' in typed ? tagOf(typed.target) : undefined
  if (!('target' in typed) || tag === undefined) return []
  if (typed.isInline) {
    const kept = (given = '') => given.match(/\b(?:alt|width|height)=(?:"[^"]*"|[^,]*)/g) ?? []
    const macro = new RegExp(String.raw`\w+:${tag}[^[]*\[(.*?)\]`)
    if (target === undefined) return []
    return editMatch(source, macro, ([, given]) => `image:${target}[${[...kept(given), 'format=svg'].join()}]`)
  }
  // In a table, the line goes on with the next cell.
  const macro = new RegExp(String.raw`(\w+)::${tag}[^[]*\[(.*?)\](?=$|\s|[|!¦])`)
  const block =
    target === undefined ? asLiteral(diagram.lines.map(({ text }) => withoutTags(text))) : imageFor(diagram, target)
  return editMatch(source, macro, ([, name = '', attributes = '']) => `[${name},${attributes}]\n${block}`)
}

/** A diagram's block without its attribute lines. `offset` is in the first line of `text` that is not empty. */
export function spanOfDiagram(source: string, text: string, offset: number): Span {
  const lines = text.split('\n')
  const emptyLines = lines.findIndex((line) => line.trim())
  let first = lineAt(source, offset)
  for (let step = 0; step < emptyLines; step++) first = lineAt(source, first.start - 1)
  let last = first
  for (let step = 1; step < lines.length; step++) last = lineAt(source, last.end + 1)
  const opening = lineAt(source, first.start - 1)
  const isDelimited = DELIMITER.test(source.slice(opening.start, opening.end))
  // The closing delimiter is as long as the opening one, and its line may go on with the next cell.
  const block = { start: opening.start, end: Math.min(source.length, last.end + 1 + opening.end - opening.start) }
  return isDelimited ? block : { start: first.start, end: last.end }
}

/** A callout list with no listing would get a warning, so it becomes a numbered list. No other list has its marker. */
export function renumberCallout(source: string, offset: number, isFirst: boolean): Edit[] {
  const { start } = lineAt(source, offset)
  const marker = CALLOUT_MARKER.exec(source.slice(start, offset))
  if (!marker) return []
  const span = { start: start + marker.index, end: start + marker.index + marker[0].length }
  return [replacement(span, isFirst ? '[arabic]\n.....' : '.....')]
}

/** A number or an image in a title would change the ID that is made from it. */
export function pinSectionId(source: string, tag: string, id: string): Edit[] {
  const { start } = lineAt(source, source.indexOf(tag))
  return source.startsWith('=', start) ? [insertion(start, `[#${id}]\n`)] : []
}

/** What stands for a macro. Its number has no markup, which would not survive in every place that a macro does. */
export function phraseOf(text: string, labels: readonly string[] | undefined): string {
  // A bare URL would take in a non-breaking space, and all that follows it.
  const space = /:\/\/\S*$/.test(text.trim()) ? ' ' : '\u00a0'
  const phrase = [text.trim(), labels && `(${labels.join(', ')})`].filter(Boolean).join(space)
  return !phrase || BLOCK_SYNTAX.test(phrase) ? `{empty}${phrase}` : phrase
}

export function labelItem({ text, holdsBlocks }: ItemSource, offset: number, label: string): Edit {
  const gap = holdsBlocks && (BLOCK_SYNTAX.test(text) || CELL_SYNTAX.test(text)) ? '\n\n' : ' '
  return insertion(offset + (LEADING_ANCHOR.exec(text)?.[0].length ?? 0), `(${label})${gap}`)
}

/** A factor has been applied, and would be read as percent. */
export function imageFor({ options }: Diagram, target: string): string {
  return `image::${target}[format=svg${options.scale ? ',scale=100' : ''}]`
}

export function editMatch(source: string, pattern: RegExp, replace: (match: RegExpExecArray) => string): Edit[] {
  const match = pattern.exec(source)
  return match ? [replacement({ start: match.index, end: match.index + match[0].length }, replace(match))] : []
}

/** The line that holds `offset`, without its end. */
function lineAt(source: string, offset: number): Span {
  const end = source.indexOf('\n', offset)
  return { start: offset > 0 ? source.lastIndexOf('\n', offset - 1) + 1 : 0, end: end < 0 ? source.length : end }
}

function asLiteral(source: readonly string[]): string {
  const delimiter = '.'.repeat(
    source.reduce((length, line) => (/^\.+$/.test(line) ? Math.max(length, line.length + 1) : length), 4),
  )
  return [delimiter, ...source, delimiter].join('\n')
}
