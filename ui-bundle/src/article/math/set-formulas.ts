import type { AssistiveMmlMathItem } from '@mathjax/src/js/a11y/assistive-mml.js'
import type { LiteDocument } from '@mathjax/src/js/adaptors/lite/Document.js'
import type { LiteElement } from '@mathjax/src/js/adaptors/lite/Element.js'
import type { LiteText } from '@mathjax/src/js/adaptors/lite/Text.js'
import { AsciiMath } from '@mathjax/src/js/input/asciimath.js'
import { TeX } from '@mathjax/src/js/input/tex.js'
import { adaptor, createDocument, type Input } from './create-document'
import type { Formula, Numbering, Setting } from './formula'
import { packagesFor } from './tex-packages'
import { tidyFormula } from './tidy-formula'

type Item = AssistiveMmlMathItem<LiteElement, LiteText, LiteDocument>

const REFERENCE = /\\(?:eq)?ref\s*\{([^{}#]*)\}/g
/** MathJax 2, which Asciidoctor loads, colours just the group. LaTeX's `\color` lasts, and is written without one. */
const COLOURED_GROUP = /\\color(?=(?:\[\w+\])?\{[^{}]*\}\{)/g

/** Sets the formulas of one page. They share macros, labels and numbers, with each other and with no other page. */
export function setFormulas(formulas: readonly Formula[], numbering: Numbering): Setting[] {
  const tex = new TeX<LiteElement, LiteText, LiteDocument>({
    ...packagesFor(formulas.map(({ source }) => source)),
    tags: numbering,
    maxBuffer: 100_000,
    formatError(_: unknown, error: unknown) {
      throw error
    },
  })
  const asciiMath = new AsciiMath({}) as Input
  const document = createDocument([tex, asciiMath])
  const MathItem = document.options.MathItem as new (source: string, input: Input, isBlock: boolean) => Item
  const items = formulas.map(({ source, isAsciiMath, isBlock }) => {
    const text = isAsciiMath ? source : source.replace(COLOURED_GROUP, '\\textcolor')
    return new MathItem(text, isAsciiMath ? asciiMath : tex, isBlock)
  })
  for (const item of items) {
    // MathJax measures there what its font lacks.
    item.start = { node: adaptor.append(adaptor.body(document.document), adaptor.text('')) }
    item.setMetrics(16, 8, 700, 1)
    document.math.push(item)
  }
  document.compile()
  // AsciiMath has no block form of its own.
  for (const { display, root } of items) if (display) root.attributes.set('display', 'block')
  document.typeset()

  const labels = tex.parseOptions.tags.allLabels
  return items.map((item) => {
    const fault = faultOf(item.inputData.error ?? item.outputData.error) ?? whyNoReference(item.math, labels, numbering)
    if (fault !== undefined) return { fault }
    item.assistiveMml(document)
    return { html: adaptor.outerHTML(tidyFormula(item.typesetRoot)) }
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
