import { LANGUAGES } from '../diagrams/read/describe-diagram'
import type { Diagram } from '../model/diagram'
import type { ImageUse, ItemSource, RestatedLine, TriggerList } from '../model/page'
import type { SourceLines } from './source-lines'

// Each of these turns one piece of our syntax into AsciiDoc that any converter reads.

/** A block macro has its line to itself, or else a cell of a table. */
const blockMacro = (name: string) =>
  new RegExp(String.raw`(?<=^|\| *)(${name})::([^\s[][^[]*)\[(.*?)\](?=$|\s+\S*\|)`, 'g')

const IMAGE_MACRO = blockMacro('image')
const DIAGRAM_MACRO = blockMacro(Object.keys(LANGUAGES).join('|'))
const DELIMITER = /^(?:\.{4,}|-{4,}|--)$/
const LABEL_START = 'pass:q[*('
const LEADING_ANCHOR = /^\[\[.*?\]\]\s*/

export function restateLine(lines: SourceLines, { typed, plain, location }: RestatedLine): void {
  const index = lines.find(location.line, (text) => text.endsWith(typed))
  lines.edit(index, (text) => text.slice(0, -typed.length) + plain)
}

/** A bare label would be taken for the alt text, and be no ID. */
export function restateLabel(lines: SourceLines, { label, id, location }: ImageUse): void {
  if (label === undefined) return
  const macro = lines.find(location.line, (text) => text.includes('image::')) ?? 0
  const index = [1, 2, 3, 4].map((distance) => macro - distance).find((at) => lines.at(at).includes(`[${label}`))
  lines.edit(index, (text) => text.replace(`[${label}`, () => (id === label ? `[#${label}` : '[')))
}

export function replaceImage(lines: SourceLines, image: ImageUse, target: string): void {
  const macroIn = (text: string) =>
    [...text.matchAll(IMAGE_MACRO)].find(([, , typed = '']) => typed === image.target || typed.includes('{'))
  const index = lines.find(image.location.line, (text) => macroIn(text) !== undefined)
  lines.edit(index, (text) =>
    splice(text, macroIn(text), ([, , , attributes]) => `image::${target}[${attributes ?? ''},format=svg]`),
  )
}

/** Its attribute line stays, and serves the image. With no `target`, the diagram shows its source. */
export function replaceDiagram(lines: SourceLines, diagram: Diagram, target: string | undefined): void {
  const { typed, location, options } = diagram
  // A factor has been applied, and would be read as percent.
  const image = `image::${target ?? ''}[format=svg${options.scale ? ',scale=100' : ''}]`
  if ('target' in typed) {
    const macroIn = (text: string) => [...text.matchAll(DIAGRAM_MACRO)][0]
    const block = target === undefined ? asLiteral(diagram.lines.map(({ text }) => text)) : image
    const index = lines.find(location.line, (text) => macroIn(text) !== undefined)
    lines.edit(index, (text) =>
      splice(text, macroIn(text), ([, name = '', , attributes = '']) => `[${name},${attributes}]\n${block}`),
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

/** A number as it prints beside text. The passthrough keeps its stars from pairing with any others. */
export function formatLabel(label: string): string {
  return `${LABEL_START}${label})*]`
}

export function labelItem(lines: SourceLines, { text: start, line, isTerm }: ItemSource, label: string): void {
  const placeIn = (text: string) => {
    const place = isTerm ? text.indexOf(start) : text.lastIndexOf(start)
    const isLabelled = text.includes(LABEL_START)
    return place < 0 || isLabelled ? undefined : place + (LEADING_ANCHOR.exec(start)?.[0].length ?? 0)
  }
  lines.edit(
    lines.find(line, (text) => placeIn(text) !== undefined),
    (text) => `${text.slice(0, placeIn(text))}${formatLabel(label)} ${text.slice(placeIn(text))}`,
  )
}

function asLiteral(source: readonly string[]): string {
  const delimiter = '.'.repeat(
    source.reduce((length, line) => (/^\.+$/.test(line) ? Math.max(length, line.length + 1) : length), 4),
  )
  return [delimiter, ...source, delimiter].join('\n')
}

function splice(text: string, match: RegExpExecArray | undefined, replace: (match: RegExpExecArray) => string): string {
  return match ? text.slice(0, match.index) + replace(match) + text.slice(match.index + match[0].length) : text
}
