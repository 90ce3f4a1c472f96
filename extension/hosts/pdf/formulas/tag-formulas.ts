import type { Span } from '../../../base/text/edits'
import { TAG, tagOf } from '../tags'

// As with macros, whatever looks like a formula gets a tag, and the converted page tells which ones are.

const STYLE = String.raw`(?:stem|latexmath|asciimath)`
const STYLE_LINES = String.raw`(?<=\[${STYLE}(?:[,#.%][^\n]*)?\]\n(?:(?:\[[^\n]*\]|\.[^\s.][^\n]*|//[^\n]*|)\n){0,4})`
/** Asciidoctor adds no `\[` to a block that starts with one, so the tag goes behind that. */
const LEAD = String.raw`(?:\s*\\\[)?`
const PARAGRAPH = String.raw`(?:[^\n]|\n(?!\n))`

/** Each is the text before the place of its tag, and the text after it. */
const FORMS: readonly (readonly [string, string])[] = [
  [String.raw`^(?=\+{4})${STYLE_LINES}(?<fence>\+{4,})\n${LEAD}`, String.raw`[^]*?\n\k<fence>(?!\+)`],
  [String.raw`(?<!\\)${STYLE}:(?:[a-z]+(?:,[a-z-]+)*)?\[(?!\])\$?`, String.raw`${PARAGRAPH}*?[^\\]\]`],
  // The delimiters that MathJax finds in plain text, alone or as all that a passthrough holds.
  ...[
    [String.raw`\\\(`, String.raw`${PARAGRAPH}+?\\\)`],
    [String.raw`\\\[`, String.raw`${PARAGRAPH}+?\\\]`],
    [String.raw`\\\$`, String.raw`${PARAGRAPH}+?\\\$`],
    [String.raw`\\(?:eq)?ref\{`, String.raw`[^{}\n]*\}`],
    [String.raw`\\begin\{(?<name>[a-zA-Z]+\*?)\}`, String.raw`[^]*?\\end\{\k<name>\}`],
  ].flatMap(([opening = '', rest = '']) =>
    [
      [String.raw`^\+{4}\n`, String.raw`\n\+{4}$`],
      [String.raw`pass:[a-z,]*\[`, String.raw`\]`],
      [String.raw`(?<plus>\+{1,3})`, String.raw`\k<plus>`],
      ['', ''],
    ].map(([before = '', after = '']) => [before + opening, rest + after] as const),
  ),
]

const FORMULA = new RegExp(FORMS.map(([before, after], form) => `(?<before${form}>${before})${after}`).join('|'), 'gm')
const BLOCK_FORM = 0
const MACRO_FORM = 1

/** A page without this holds no formula. */
export const FORMULA_SIGN = /stem|latexmath|asciimath|\\[([$]|\\begin\{/

export interface TypedFormula extends Span {
  /** It is a STEM block, and the span is all that follows its attribute lines. */
  isBlock: boolean
  /** It is typed with MathJax's own delimiters. */
  isBare: boolean
}

export function tagFormulas(source: string, newTag: () => string): string {
  if (!FORMULA_SIGN.test(source)) return source
  return source.replace(FORMULA, (typed: string, ...rest: unknown[]) => {
    const { before } = formOf(rest.at(-1) as Groups)
    return before + newTag() + typed.slice(before.length)
  })
}

/** By their tags. */
export function typedFormulas(tagged: string): Map<string, TypedFormula> {
  const typed = new Map<string, TypedFormula>()
  for (const { 0: whole, groups, index } of FORMULA_SIGN.test(tagged) ? tagged.matchAll(FORMULA) : []) {
    const { before, form } = formOf(groups)
    const tag = tagOf(whole.slice(before.length))
    const span = { start: index, end: index + whole.length }
    if (tag && whole.slice(before.length).search(TAG) === 0)
      typed.set(tag, { ...span, isBlock: form === BLOCK_FORM, isBare: form > MACRO_FORM })
  }
  return typed
}

type Groups = Partial<Record<string, string>> | undefined

function formOf(groups: Groups): { form: number; before: string } {
  const form = FORMS.findIndex((_, index) => groups?.[`before${index}`] !== undefined)
  return { form, before: groups?.[`before${form}`] ?? '' }
}
