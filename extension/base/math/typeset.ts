import { AssistiveMmlHandler, type AssistiveMmlMathItem } from '@mathjax/src/js/a11y/assistive-mml.js'
import type { LiteDocument } from '@mathjax/src/js/adaptors/lite/Document.js'
import type { LiteElement } from '@mathjax/src/js/adaptors/lite/Element.js'
import type { LiteText } from '@mathjax/src/js/adaptors/lite/Text.js'
import { liteAdaptor } from '@mathjax/src/js/adaptors/liteAdaptor.js'
import type { InputJax } from '@mathjax/src/js/core/InputJax.js'
import type { MathDocument } from '@mathjax/src/js/core/MathDocument.js'
import type { OutputJax } from '@mathjax/src/js/core/OutputJax.js'
import { HTMLHandler } from '@mathjax/src/js/handlers/html/HTMLHandler.js'
import { AsciiMath } from '@mathjax/src/js/input/asciimath.js'
import { TeX } from '@mathjax/src/js/input/tex.js'
import { SafeHandler } from '@mathjax/src/js/ui/safe/SafeHandler.js'
import type { Formula, Numbering } from './formula'
import { packagesFor } from './tex-packages'

// The theme and the PDF each bundle this with an output of their own, so both read a formula the same way.

type Input = InputJax<LiteElement, LiteText, LiteDocument>
type Output = OutputJax<LiteElement, LiteText, LiteDocument>
export type Document = MathDocument<LiteElement, LiteText, LiteDocument>
export type Item = AssistiveMmlMathItem<LiteElement, LiteText, LiteDocument>

/** In pixels. */
export const METRICS = { em: 16, ex: 8, line: 700 }

export const adaptor = liteAdaptor()
// The safe handler keeps scripts out of \href, and the page's own styles and IDs out of reach.
const handler = SafeHandler<LiteElement, LiteText, LiteDocument>(
  AssistiveMmlHandler<LiteElement, LiteText, LiteDocument>(
    new HTMLHandler<LiteElement, LiteText, LiteDocument>(adaptor),
  ),
)

const REFERENCE = /\\(?:eq)?ref\s*\{([^{}#]*)\}/g
/** MathJax 2, which Asciidoctor loads, colours just the group. LaTeX's `\color` lasts, and is written without one. */
const COLOURED_GROUP = /\\color(?=(?:\[\w+\])?\{[^{}]*\}\{)/g

export function createDocument(inputs: Input[], output: Output): Document {
  return handler.create('', { InputJax: inputs, OutputJax: output })
}

/** Sets the formulas of one page. They share macros, labels and numbers, with each other and with no other page. */
export function typeset<Result>(
  formulas: readonly Formula[],
  numbering: Numbering,
  output: Output,
  finish: (item: Item, document: Document) => Result,
): (Result | { fault: string })[] {
  const tex = new TeX<LiteElement, LiteText, LiteDocument>({
    ...packagesFor(formulas.map(({ source }) => source)),
    tags: numbering,
    maxBuffer: 100_000,
    formatError(_: unknown, error: unknown) {
      throw error
    },
  })
  const asciiMath = new AsciiMath({}) as Input
  const document = createDocument([tex, asciiMath], output)
  const MathItem = document.options.MathItem as new (source: string, input: Input, isBlock: boolean) => Item
  const items = formulas.map(({ source, isAsciiMath, isBlock }) => {
    const text = isAsciiMath ? source : source.replace(COLOURED_GROUP, '\\textcolor')
    return new MathItem(text, isAsciiMath ? asciiMath : tex, isBlock)
  })
  for (const item of items) {
    // MathJax measures there what its font lacks.
    item.start = { node: adaptor.append(adaptor.body(document.document), adaptor.text('')) }
    item.setMetrics(METRICS.em, METRICS.ex, METRICS.line, 1)
    document.math.push(item)
  }
  document.compile()
  // AsciiMath has no block form of its own.
  for (const { display, root } of items) if (display) root.attributes.set('display', 'block')
  document.typeset()

  const labels = tex.parseOptions.tags.allLabels
  return items.map((item) => {
    const fault = faultOf(item.inputData.error ?? item.outputData.error) ?? whyNoReference(item.math, labels, numbering)
    return fault === undefined ? finish(item, document) : { fault }
  })
}

/** MathJax throws objects that are no errors. */
function faultOf(error: unknown): string | undefined {
  if (error instanceof Object && 'message' in error) return String(error.message)
  return typeof error === 'string' ? error : undefined
}

/** MathJax would print "???" and say nothing. */
function whyNoReference(
  source: string,
  labels: Partial<Record<string, { tag: string }>>,
  numbering: Numbering,
): string | undefined {
  const name = Array.from(source.matchAll(REFERENCE), ([, label = '']) => label).find(
    (label) => (labels[label]?.tag ?? '???') === '???',
  )
  if (name === undefined) return undefined
  const hint = numbering === 'none' ? '; set the attribute eqnums to number equations' : ''
  return `No numbered equation on this page has the label "${name}"${hint}`
}
