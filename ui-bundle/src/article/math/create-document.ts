import { MathJaxMhchemFontExtension } from '@mathjax/mathjax-mhchem-font-extension/js/chtml.js'
import { MathJaxTexFont } from '@mathjax/mathjax-tex-font/js/chtml.js'
import { AssistiveMmlHandler } from '@mathjax/src/js/a11y/assistive-mml.js'
import type { LiteDocument } from '@mathjax/src/js/adaptors/lite/Document.js'
import type { LiteElement } from '@mathjax/src/js/adaptors/lite/Element.js'
import type { LiteText } from '@mathjax/src/js/adaptors/lite/Text.js'
import { liteAdaptor } from '@mathjax/src/js/adaptors/liteAdaptor.js'
import type { InputJax } from '@mathjax/src/js/core/InputJax.js'
import type { MathDocument } from '@mathjax/src/js/core/MathDocument.js'
import { HTMLHandler } from '@mathjax/src/js/handlers/html/HTMLHandler.js'
import { CHTML } from '@mathjax/src/js/output/chtml.js'
import { SafeHandler } from '@mathjax/src/js/ui/safe/SafeHandler.js'

export type Input = InputJax<LiteElement, LiteText, LiteDocument>
export type Document = MathDocument<LiteElement, LiteText, LiteDocument>

export const adaptor = liteAdaptor()
// The safe handler keeps scripts out of \href, and the page's own styles and IDs out of reach.
const handler = SafeHandler(AssistiveMmlHandler(new HTMLHandler<LiteElement, LiteText, LiteDocument>(adaptor)))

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

/** An empty document that sets formulas as HTML for the eye, and as MathML for screen readers. */
export function createDocument(inputs: Input[]): Document {
  return handler.create('', { InputJax: inputs, OutputJax: output }) as Document
}

/** The rules for every formula that MathJax can set. */
export function createStylesheet(): string {
  return adaptor.textContent(output.styleSheet(createDocument([])))
}
