import type { Cascade } from '../../../base/css/cascade'
import { round } from '../../../base/geometry/round'
import type { Box } from '../../../base/geometry/types'
import { encodeAttribute, escapeText } from '../../../base/html/escape'
import { childElements, type Element } from '../../../base/html/markup'
import { toPixels } from '../../../base/images/read-svg-size'
import { ASCENT, DESCENT, isMonospace } from '../../../base/text/measure-text'
import { linesOf, widthOf, type Line, type Run } from '../../../base/html/labels/label-lines'
import { FIRST_STYLE, styleOf, type LabelStyle } from '../../../base/html/labels/label-style'

/** Where a label's text stands in its box, from 0 for the start to 1 for the end. */
interface Place {
  box: Box
  /** Absent if each line goes by its own alignment in the box. */
  across?: number
  down: number
}

/** The HTML of a `foreignObject` as SVG text. It keeps words, lines, sizes and colours, and no other layout. */
export function drawLabel(label: Element, cascade: Cascade): string {
  const style = inheritedBy(label, cascade)
  const { box, across, down } = placeOf(label, cascade)
  const lines = linesOf(label, style, cascade, box.width > 1 ? box.width : Infinity)
  const widest = Math.max(0, ...lines.map(({ runs }) => widthOf(runs)))
  const column = across === undefined ? box : { x: box.x + (box.width - widest) * across, width: widest }
  let top = box.y + (box.height - lines.reduce((sum, line) => sum + heightOf(line), 0)) * down
  const drawn = lines.map((line) => {
    const x = column.x + (column.width - widthOf(line.runs)) * shareOf(line.style.align)
    const markup = drawLine(line, x, top)
    top += heightOf(line)
    return markup
  })
  const transform = label.tag.get('transform')
  return `<g${transform ? ` transform="${transform}"` : ''}>${drawn.join('')}</g>`
}

/** A ground outside the label is the drawing's own. */
function inheritedBy(element: Element, cascade: Cascade): LabelStyle {
  const outer = element.parent ? inheritedBy(element.parent, cascade) : FIRST_STYLE
  return { ...styleOf(element, outer, cascade), ground: undefined }
}

/**
 * draw.io covers the page with each label, and places it with a flex box in that.
 * Mermaid fits the `foreignObject` to its text, which it lays out as a table.
 */
function placeOf(label: Element, cascade: Cascade): Place {
  const own = (name: string) => Number.parseFloat(label.tag.get(name) ?? '') || 0
  const sizeOf = (name: string) => toPixels(label.tag.get(name)) ?? 0
  const box = { x: own('x'), y: own('y'), width: sizeOf('width'), height: sizeOf('height') }
  const [first] = childElements(label)
  const declared = first ? cascade.declaredFor(first) : new Map<string, string>()
  const display = declared.get('display') ?? ''
  if (display.startsWith('table')) return { box, across: 0.5, down: 0.5 }
  if (display !== 'flex') return { box, down: 0 }
  const offset = (property: string) => Number.parseFloat(declared.get(property) ?? '') || 0
  return {
    box: {
      x: box.x + offset('margin-left'),
      y: box.y + offset('padding-top'),
      width: toPixels(declared.get('width')) ?? box.width,
      height: toPixels(declared.get('height')) ?? box.height,
    },
    across: shareOf(declared.get('justify-content')),
    down: shareOf(declared.get('align-items')),
  }
}

function shareOf(alignment = ''): number {
  if (/center|middle/.test(alignment)) return 0.5
  return /right|end/.test(alignment) ? 1 : 0
}

function heightOf({ runs, style }: Line): number {
  return Math.max(...[style, ...runs.map((run) => run.style)].map(({ size, lineHeight }) => size * lineHeight))
}

function drawLine(line: Line, left: number, top: number): string {
  const height = heightOf(line)
  const size = Math.max(0, ...line.runs.map(({ style }) => style.size))
  const baseline = top + height / 2 + (size * (ASCENT - DESCENT)) / 2
  const boxes = line.runs.map((run, index) => ({
    x: left + widthOf(line.runs.slice(0, index)),
    y: top,
    width: widthOf([run]),
    height,
  }))
  return line.runs
    .map((run, index) => drawRun(run, boxes[index] ?? { x: 0, y: 0, width: 0, height }, baseline))
    .join('')
}

/** All is in `style`, which outweighs the drawing's own rules for text. */
function drawRun({ text, style }: Run, { x, y, width, height }: Box, baseline: number): string {
  const declarations = [
    `font-family:${isMonospace(style.family) ? 'monospace' : 'sans-serif'}`,
    `font-size:${round(style.size)}px`,
    `font-weight:${style.isBold ? 'bold' : 'normal'}`,
    `font-style:${style.isItalic ? 'italic' : 'normal'}`,
    `text-decoration:${style.decoration}`,
    `fill:${style.colour};stroke:none;text-anchor:start;dominant-baseline:auto`,
  ]
  const ground = style.ground
    ? `<path d="M${round(x)} ${round(y)}h${round(width)}v${round(height)}H${round(x)}z" style="${encodeAttribute(`fill:${style.ground};stroke:none`)}"/>`
    : ''
  const place = `x="${round(x)}" y="${round(baseline + style.shift)}"`
  return `${ground}<text ${place} xml:space="preserve" style="${encodeAttribute(declarations.join(';'))}">${escapeText(text)}</text>`
}
