// The build replaces this module by a bundle with MathJax in it, since the whole packages take 60 MB by themselves.
import { MathJaxMhchemFontExtension } from '@mathjax/mathjax-mhchem-font-extension/js/svg.js'
import { MathJaxTexFont } from '@mathjax/mathjax-tex-font/js/svg.js'
import type { LiteDocument } from '@mathjax/src/js/adaptors/lite/Document.js'
import type { LiteElement } from '@mathjax/src/js/adaptors/lite/Element.js'
import type { LiteText } from '@mathjax/src/js/adaptors/lite/Text.js'
import { AbstractMmlTokenNode, type MmlNode } from '@mathjax/src/js/core/MmlTree/MmlNode.js'
import { SVG } from '@mathjax/src/js/output/svg.js'
import type { Formula, Numbering } from './formula'
import { adaptor, METRICS, typeset, type Item } from './typeset'

/** Lengths are in ems. */
export interface DrawnFormula {
  /** An `svg` element. Its styles measure in pixels at `pixelsAnEm`. */
  svg: string
  pixelsAnEm: number
  width: number
  height: number
  /** How far it reaches below the baseline. */
  depth: number
  /** Such as "(1)". A formula that has any wants the whole line, and `width` is then the least that it needs. */
  numbers: string[]
}

MathJaxTexFont.addExtension(MathJaxMhchemFontExtension)
const output = new SVG<LiteElement, LiteText, LiteDocument>({
  fontData: MathJaxTexFont,
  fontCache: 'none',
  linebreaks: { inline: false },
})

/** Draws the formulas of one page. */
export function drawFormulas(formulas: readonly Formula[], numbering: Numbering): (DrawnFormula | { fault: string })[] {
  return typeset(formulas, numbering, output, describe)
}

function describe(item: Item): DrawnFormula {
  const [svg = item.typesetRoot] = adaptor.tags(item.typesetRoot, 'svg')
  const { x_height: exInEms } = output.font.params
  const inEms = (length: string) => (Number.parseFloat(length) || 0) * exInEms
  const width = adaptor.getStyle(svg, 'min-width') || String(adaptor.getAttribute(svg, 'width'))
  return {
    svg: adaptor.serializeXML(svg),
    pixelsAnEm: METRICS.ex / exInEms,
    width: inEms(width),
    height: inEms(String(adaptor.getAttribute(svg, 'height'))),
    depth: -inEms(adaptor.getStyle(svg, 'vertical-align')),
    numbers: item.root.findNodes('mlabeledtr').map(({ childNodes: [label] }) => textIn(label)),
  }
}

function textIn(node: MmlNode | undefined): string {
  return (node?.findNodes('mtext') ?? [])
    .map((text) => (text instanceof AbstractMmlTokenNode ? text.getText() : ''))
    .join('')
}
