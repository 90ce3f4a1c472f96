import { MathJaxMhchemFontExtension } from '@mathjax/mathjax-mhchem-font-extension/js/chtml.js'
import { MathJaxTexFont } from '@mathjax/mathjax-tex-font/js/chtml.js'
import type { LiteDocument } from '@mathjax/src/js/adaptors/lite/Document.js'
import type { LiteElement } from '@mathjax/src/js/adaptors/lite/Element.js'
import type { LiteText } from '@mathjax/src/js/adaptors/lite/Text.js'
import { CHTML } from '@mathjax/src/js/output/chtml.js'
import type { Formula, Numbering } from '../../../../extension/base/math/formula'
import { adaptor, createDocument, typeset } from '../../../../extension/base/math/typeset'
import { tidyFormula } from './tidy-formula'

export type Setting = { html: string } | { fault: string }

// The stylesheet names each font by its package, where esbuild finds it.
MathJaxTexFont.addExtension({
  ...MathJaxMhchemFontExtension,
  fontURL: '@mathjax/mathjax-mhchem-font-extension/chtml/woff2',
})
const output = new CHTML<LiteElement, LiteText, LiteDocument>({
  fontData: MathJaxTexFont,
  fontURL: '@mathjax/mathjax-tex-font/chtml/woff2',
  adaptiveCSS: false,
})

/** Sets the formulas of one page as HTML for the eye, and as MathML for screen readers. */
export function setFormulas(formulas: readonly Formula[], numbering: Numbering): Setting[] {
  return typeset(formulas, numbering, output, (item, document) => {
    item.assistiveMml(document)
    return { html: adaptor.outerHTML(tidyFormula(item.typesetRoot)) }
  })
}

/** The rules for every formula that MathJax can set. */
export function createStylesheet(): string {
  return adaptor.textContent(output.styleSheet(createDocument([], output)))
}
