import type { Diagram } from '../../model/diagram'
import type { ImageUse, ItemSource, RestatedLine, TriggerList } from '../../model/page'
import type { SourceLines } from './source-lines'
import { tagOf, withoutTags } from './tag-macros'

// Each of these turns one piece of our syntax into AsciiDoc that any converter reads.

const DELIMITER = /^(?:\.{4,}|-{4,}|--)$/
/** At the start of a line, this would begin a title, a comment, a list or the like. */
const BLOCK_SYNTAX = /^(?:[./=<>:|]|(?:\*+|-|\d+\.) )/
const LEADING_ANCHOR = /^\[\[.*?\]\]\s*/

export function restateLine(lines: SourceLines, { typed, plain, location }: RestatedLine): void {
  const index = lines.find(location.line, (text) => text.endsWith(typed))
  lines.edit(index, (text) => text.slice(0, -typed.length) + plain)
}

/** Points the macro at `target`, if there is one. A bare label would be taken for the alt text, and be no ID. */
export function restateImage(
  lines: SourceLines,
  { label, id }: ImageUse,
  tag: string,
  target: string | undefined,
): void {
  const macro = lines.find(1, (text) => text.includes(tag))
  if (target !== undefined) {
    const pattern = new RegExp(String.raw`${tag}[^[]*\[([^\]]*)`)
    const asSvg = (attributes: string) => attributes.replace(/\bformat="?\w+"?/, 'format=svg')
    lines.edit(macro, (text) => text.replace(pattern, (_, attributes: string) => `${target}[${asSvg(attributes)}`))
  }
  if (label === undefined) return
  let index = (macro ?? 0) - 1
  while (index >= 0 && !lines.at(index).includes(`[${label}`)) index--
  lines.edit(index, (text) => text.replace(`[${label}`, () => (id === label ? `[#${label}` : '[')))
}

/** Its attribute line stays, and serves the image. With no `target`, the diagram shows its source. */
export function replaceDiagram(lines: SourceLines, diagram: Diagram, target: string | undefined): void {
  const { typed, location, options } = diagram
  // A factor has been applied, and would be read as percent.
  const image = `image::${target ?? ''}[format=svg${options.scale ? ',scale=100' : ''}]`
  if ('target' in typed) {
    const tag = tagOf(typed.target)
    if (tag === undefined) return
    if (typed.isInline) {
      const own = new RegExp(String.raw`\w+:${tag}[^[]*\[(.*?)\]`)
      const asImage = (_: string, given: string) =>
        `image:${target ?? ''}[${[...(given.match(/\b(?:alt|width|height)=(?:"[^"]*"|[^,]*)/g) ?? []), 'format=svg'].join()}]`
      if (target !== undefined)
        lines.edit(
          lines.find(1, (text) => text.includes(tag)),
          (text) => text.replace(own, asImage),
        )
      return
    }
    // In a table, the line goes on with the next cell.
    const macro = new RegExp(String.raw`(\w+)::${tag}[^[]*\[(.*?)\](?=$|\s|[|!¦])`)
    const block = target === undefined ? asLiteral(diagram.lines.map(({ text }) => withoutTags(text))) : image
    lines.edit(
      lines.find(1, (text) => text.includes(tag)),
      (text) => text.replace(macro, (_, name: string, attributes: string) => `[${name},${attributes}]\n${block}`),
    )
    return
  }
  const own = typed.text.split('\n')
  const isAt = (start: number) =>
    own.every(
      (text, offset) =>
        lines
          .at(start + offset)
          .replaceAll('\\|', '|')
          .trim() === text.replaceAll('\\|', '|').trim(),
    )
  const start = lines.find(location.line, (_, index) => isAt(index))
  if (start === undefined || target === undefined) return
  const isDelimited = DELIMITER.test(lines.at(start - 1))
  const [first, last] = isDelimited ? [start - 1, start + own.length] : [start, start + own.length - 1]
  // The last line may go on with the next cell.
  const rest = isDelimited ? lines.at(last).slice(lines.at(first).length) : ''
  for (let index = first; index <= last; index++) lines.edit(index, () => (index === first ? image + rest : undefined))
}

/** A callout list with no listing would get a warning, so it becomes a numbered list. No other list has its marker. */
export function renumberCallouts(lines: SourceLines, { items }: TriggerList): void {
  const MARKER = /(?<=^|\| *)<(?:\d+|\.)>(?=\s)/
  for (const [position, { text: start, line }] of items.entries()) {
    const index = lines.find(line, (text) => MARKER.test(text) && text.includes(start))
    lines.edit(index, (text) => text.replace(MARKER, position === 0 ? '[arabic]\n.....' : '.....'))
  }
}

/** The number in a title would change the ID that is made from it. */
export function pinSectionId(lines: SourceLines, tag: string | undefined, id: string): void {
  const index = tag === undefined ? undefined : lines.find(1, (text) => text.startsWith('=') && text.includes(tag))
  lines.edit(index, (text) => `[#${id}]\n${text}`)
}

/** What stands for a macro. Its number has no markup, which would not survive in every place that a macro does. */
export function phraseOf(text: string, labels: readonly string[] | undefined): string {
  // A bare URL would take in a non-breaking space, and all that follows it.
  const space = /:\/\/\S*$/.test(text.trim()) ? ' ' : '\u00a0'
  const phrase = [text.trim(), labels && `(${labels.join(', ')})`].filter(Boolean).join(space)
  return !phrase || BLOCK_SYNTAX.test(phrase) ? `{empty}${phrase}` : phrase
}

export function labelItem(lines: SourceLines, { text: first, line, kind }: ItemSource, label: string): void {
  // In a cell, a bar or a quote is typed with an escape.
  const start = kind === 'item' || kind === 'term' ? first : first.replace(/(?!^)["|].*/, '')
  const placeIn = (text: string) => {
    const place =
      kind === 'item' ? text.lastIndexOf(start) : kind === 'term' ? text.indexOf(start) : startOfCell(text, start)
    const isLabelled = /\(\w+\) $/.test(text.slice(0, place))
    return place < 0 || isLabelled ? undefined : place + (LEADING_ANCHOR.exec(start)?.[0].length ?? 0)
  }
  const gap = kind === 'blocks' && (BLOCK_SYNTAX.test(start) || /^(?:\w+::|\[(?!\[)|--)/.test(start)) ? '\n\n' : ' '
  lines.edit(
    start ? lines.find(line, (text) => placeIn(text) !== undefined) : undefined,
    (text) => `${text.slice(0, placeIn(text))}(${label})${gap}${text.slice(placeIn(text))}`,
  )
}

/** Where a cell that starts with `start` does so on a line, which may hold several rows. Else -1. */
function startOfCell(text: string, start: string): number {
  const places = Array.from(text.matchAll(/[|!¦,:;\t]\s*"?|^\s*"?/g), ({ 0: lead, index }) => index + lead.length)
  return places.find((place) => text.startsWith(start, place)) ?? -1
}

function asLiteral(source: readonly string[]): string {
  const delimiter = '.'.repeat(
    source.reduce((length, line) => (/^\.+$/.test(line) ? Math.max(length, line.length + 1) : length), 4),
  )
  return [delimiter, ...source, delimiter].join('\n')
}
