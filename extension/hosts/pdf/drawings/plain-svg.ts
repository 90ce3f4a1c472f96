import { Cascade } from '../../../base/css/cascade'
import { formatDeclarations } from '../../../base/css/declarations'
import { resolveFunctions } from '../../../base/css/resolve-functions'
import { editStyleSheets, styleSheetsOf } from '../../../base/html/edit-style-sheets'
import { childElements, findAncestor, Markup, type Element } from '../../../base/html/markup'
import { drawLabel } from './draw-label'

/** What asciidoctor-pdf leaves out of an SVG, by the element's name in lower case. */
const NOT_PRINTED = new Set(['foreignobject', 'filter', 'mask', 'pattern', 'textpath'])
const NOT_TEXT = /^(?:img|svg|canvas|video|iframe|object|input)$/
const PAINTED = ['style', 'fill', 'stroke', 'stop-color', 'color']

export interface PlainSvg {
  svg: string
  /** A label holds something other than text, which is left out. */
  hasLosses: boolean
}

/** Whether asciidoctor-pdf would print this SVG with a part missing, or in black. */
export function needsRedrawing(source: string): boolean {
  return withPlainColours(source) !== source || new Markup(source).elements.some(({ name }) => NOT_PRINTED.has(name))
}

/** Rewrites what only a browser can draw: labels in HTML, colours that depend on the page, and `!important`. */
export function plainSvg(source: string): PlainSvg {
  const svg = new Markup(withPlainColours(source))
  const isLabel = ({ name }: Element) => name === 'foreignobject'
  const labels = svg.named('foreignobject').filter((label) => !findAncestor(label, isLabel))
  const hasImportant = source.includes('important')
  const cascade = labels.length > 0 || hasImportant ? cascadeOf(svg) : new Cascade([])
  for (const label of labels) svg.replace(label, drawLabel(label, cascade))
  if (hasImportant) for (const element of svg.elements) settleImportant(element, cascade)
  // A browser takes the first choice of a `switch`. The others are a shortened label, or say that labels are missing.
  for (const choices of svg.named('switch')) {
    const [first, ...others] = childElements(choices)
    const isForBrowsers = first && (isLabel(first) || first.tag.get('requiredFeatures')?.endsWith('#Extensibility'))
    if (isForBrowsers) for (const other of others) svg.replace(other, '')
  }
  const hasLosses = svg.elements.some((element) => NOT_TEXT.test(element.name) && findAncestor(element, isLabel))
  return { svg: svg.toString(), hasLosses }
}

/** resvg takes the last word of `style`, and does not know `!important`. */
function settleImportant(element: Element, cascade: Cascade): void {
  const important = cascade.winnersFor(element).filter(({ isImportant }) => isImportant)
  if (important.length === 0) return
  const plain = important.map((declaration) => ({ ...declaration, isImportant: false }))
  element.tag.removeStyle(({ isImportant }) => isImportant).addStyle(formatDeclarations(plain))
}

function withPlainColours(source: string): string {
  if (!/light-dark\(|var\(/i.test(source)) return source
  const svg = new Markup(source)
  const [root] = svg.elements
  const variables = root ? cascadeOf(svg).declaredFor(root) : new Map<string, string>()
  editStyleSheets(svg, (css) => resolveFunctions(css, variables))
  for (const { tag } of svg.elements)
    for (const name of PAINTED) {
      const value = tag.getText(name)
      if (value) tag.setText(name, resolveFunctions(value, variables))
    }
  return svg.toString()
}

function cascadeOf(svg: Markup): Cascade {
  return new Cascade(styleSheetsOf(svg))
}
