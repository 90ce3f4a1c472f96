import type { Element, Node } from '@xmldom/xmldom'
import { declaredValue } from '../../base/css/declarations'
import type { Box } from '../../base/geometry/types'
import { childrenOf } from '../../base/html/xml-elements'
import { withoutEmbeddings } from '../../base/text/direction'
import { ASCENT, DESCENT, isBoldWeight, measureText } from '../../base/text/measure-text'

export interface TextRun {
  text: string
  /** In the element's own coordinates. */
  box: Box
}

/** The lines of text in the last element of `path`. Undefined if it is no text element. */
export function textRunsOf(path: readonly Element[]): TextRun[] | undefined {
  const element = path.at(-1)
  if (element?.localName === 'text') return runsOfText(element, path)
  const html = element?.localName === 'switch' ? element.children[0] : element
  return html?.localName === 'foreignObject' ? runsOfHtml(html) : undefined
}

function runsOfText(text: Element, path: readonly Element[]): TextRun[] {
  let y = Number.parseFloat(text.getAttribute('y') ?? '') || 0
  return linesIn(text).flatMap(({ line, content }) => {
    const get = (name: string) => inherited([...path, line], name)
    const size = toPixels(get('font-size'), 16) ?? 16
    const font = { size, family: get('font-family'), isBold: isBoldWeight(get('font-weight') ?? '') }
    const width = toPixels(line.getAttribute('textLength'), size) ?? measureText(content.trim(), font)
    const x = toPixels(line.getAttribute('x') ?? text.getAttribute('x'), size) ?? 0
    y = (toPixels(line.getAttribute('y'), size) ?? y) + (toPixels(line.getAttribute('dy'), size) ?? 0)
    const left = x - width * ({ middle: 0.5, end: 1 }[get('text-anchor') ?? ''] ?? 0)
    const height = size * (ASCENT + DESCENT)
    const top = y - (/middle|central/.test(get('dominant-baseline') ?? '') ? height / 2 : size * ASCENT)
    return content.trim() ? { text: content, box: { x: left, y: top, width, height } } : []
  })
}

/** A span with a place of its own starts a line, and any other goes on with it. */
function linesIn(text: Element): { line: Element; content: string }[] {
  const spans = childrenOf(text).filter((child) => child.localName === 'tspan')
  const marks = spans.every((span) => ['x', 'y', 'dy'].some((name) => span.hasAttribute(name)))
    ? ['x', 'y', 'dy']
    : ['x', 'y']
  const lines = [{ line: text, content: '' }]
  const visit = (node: Node): void => {
    if (node.nodeName === 'a') {
      for (const child of node.childNodes) visit(child)
      return
    }
    const span = node.nodeName === 'tspan' ? (node as Element) : undefined
    if (span && marks.some((name) => span.hasAttribute(name))) lines.push({ line: span, content: '' })
    const last = lines.at(-1)
    if (last) last.content += withoutEmbeddings(node.textContent ?? '')
  }
  for (const node of text.childNodes) visit(node)
  return lines
}

/** draw.io writes a label as HTML, in a foreignObject that covers the page, and places it with the first div's style. */
function runsOfHtml(html: Element): TextRun[] {
  const text = wordsIn(html).trim()
  const div = html.children[0]
  const style = (name: string) => toPixels(div && inherited([div], name), 12)
  const own = (name: string) => toPixels(html.getAttribute(name), 12) ?? 0
  const middle = style('padding-top')
  if (!text) return []
  if (middle === undefined)
    return [{ text, box: { x: own('x'), y: own('y'), width: own('width'), height: own('height') } }]
  const [room, natural] = [style('width') ?? 1, measureText(text, { size: 12 })]
  const width = room > 1 ? Math.min(room, natural) : natural
  return [{ text, box: { x: (style('margin-left') ?? 0) + (room - width) / 2, y: middle - 7, width, height: 14 } }]
}

function wordsIn(node: Node): string {
  if (node.nodeType === node.TEXT_NODE) return node.textContent ?? ''
  return Array.from(node.childNodes, wordsIn).join('') + (/^(?:br|div|p)$/.test(node.nodeName) ? ' ' : '')
}

/** From the nearest element that has it, as a style or an attribute. Style sheets are not read. */
export function inherited(path: readonly Element[], name: string): string | undefined {
  for (const element of path.toReversed()) {
    const value = declaredValue(element.getAttribute('style'), name) ?? element.getAttribute(name)
    if (value) return value.trim()
  }
  return undefined
}

function toPixels(length: string | null | undefined, em: number): number | undefined {
  const value = Number.parseFloat(length ?? '')
  if (Number.isNaN(value)) return undefined
  return value * (length?.endsWith('em') ? em : length?.endsWith('pt') ? 4 / 3 : 1)
}
