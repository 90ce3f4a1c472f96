import type { Element } from '@xmldom/xmldom'
import { round } from '../../../base/geometry/round'
import { elementsOf } from '../../../base/html/xml-elements'
import { EMBED_RIGHT_TO_LEFT, END_EMBEDDING, hasRightToLeft, startsRightToLeft } from '../../../base/text/direction'

/** In ems: a little more than a space. */
const MAX_GAP = 0.35
const PLACING = /^(?:x|y|textLength|lengthAdjust|xml:space)$/

/**
 * Has each label that starts in a right-to-left script read that way. Signs in the text do this, since the attribute
 * `direction` would also move the label, and since a PNG and a PDF heed them too.
 */
export function directTexts(root: Element): void {
  const document = root.ownerDocument
  if (!document || !hasRightToLeft(root.textContent ?? '')) return
  for (const text of elementsOf(root, 'text')) {
    if (!startsRightToLeft(text.textContent ?? '')) continue
    const lines = elementsOf(text, 'tspan').filter((span) => span.hasAttribute('x'))
    for (const line of lines.length > 0 ? lines : [text]) {
      line.insertBefore(document.createTextNode(EMBED_RIGHT_TO_LEFT), line.firstChild)
      line.appendChild(document.createTextNode(END_EMBEDDING))
    }
  }
}

/** PlantUML puts the words of a wrapped or styled line down from the left. As one text, a browser can order them. */
export function joinRightToLeft(root: Element): void {
  if (!hasRightToLeft(root.textContent ?? '')) return
  const lines: Element[][] = []
  for (const text of elementsOf(root, 'text')) {
    const last = lines.at(-1)?.at(-1)
    if (last && follows(last, text)) lines.at(-1)?.push(text)
    else lines.push([text])
  }
  for (const line of lines)
    if (line.length > 1 && line.some((text) => hasRightToLeft(text.textContent ?? ''))) join(line)
}

const numberOf = (text: Element, name: string) => Number(text.getAttribute(name))
const endOf = (text: Element) => numberOf(text, 'x') + numberOf(text, 'textLength')

function follows(last: Element, text: Element): boolean {
  // A space between words is a text with no length.
  const gap = Math.abs(numberOf(text, 'x') - endOf(last))
  return (
    last.nextSibling === text &&
    last.getAttribute('y') === text.getAttribute('y') &&
    gap <= numberOf(text, 'font-size') * MAX_GAP
  )
}

function join(pieces: readonly Element[]): void {
  const [first] = pieces
  const document = first?.ownerDocument
  if (!first || !document) return
  const whole = document.createElementNS(first.namespaceURI, 'text')
  for (const name of ['x', 'y', 'font-family', 'font-size', 'fill'])
    whole.setAttribute(name, first.getAttribute(name) ?? '')
  let end = numberOf(first, 'x')
  for (const piece of pieces.filter(({ textContent }) => textContent?.trim())) {
    const span = document.createElementNS(first.namespaceURI, 'tspan')
    for (const { name, value } of piece.attributes) if (!PLACING.test(name)) span.setAttribute(name, value)
    span.textContent = (numberOf(piece, 'x') - end > 1 ? ' ' : '') + (piece.textContent ?? '')
    whole.appendChild(span)
    end = endOf(piece)
  }
  whole.setAttribute('textLength', String(round(end - numberOf(first, 'x'), 2)))
  whole.setAttribute('lengthAdjust', 'spacingAndGlyphs')
  first.parentNode?.insertBefore(whole, first)
  for (const piece of pieces) piece.parentNode?.removeChild(piece)
}
