import { findAncestor, Markup, type Element } from '../../../base/html/markup'
import { lazily } from '../../../base/lazily'
import type { DrawnFormula } from '../../../base/math/draw-formulas'
import { findFormulas, type FoundFormula } from '../../../base/math/find-formulas'
import { numberingOf } from '../../../base/math/formula'
import { replacement, type Edit } from '../../../base/text/edits'
import { quote } from '../../../base/text/phrases'
import type { ReportFault } from '../../../model/fault'
import { pinSectionId } from '../edit-source'
import type { Print } from '../painting'
import { TAG, withoutTags } from '../tags'
import { blockMacro, drawFormulas, inlineMacro } from './formula-macros'
import { typedFormulas, type TypedFormula } from './tag-formulas'

const loadFonts = lazily<typeof import('../../../base/images/rasterize.js')>(
  __dirname,
  '../../../base/images/rasterize',
)

export interface FormulaPage {
  tagged: string
  html: string
  /** The page's own, as its header leaves them. */
  attributes: { stem?: string; eqnums?: string }
}

/** Puts an image in the place of each formula. One that cannot be printed keeps its source, and gets a message. */
export function flattenFormulas({ tagged, html, attributes }: FormulaPage, print: Print, report: ReportFault): Edit[] {
  const typed = typedFormulas(tagged)
  if (typed.size === 0 && !html.includes('\\')) return []
  const page = new Markup(html, { skipsDrawings: true })
  // Elsewhere, what looks like a formula's delimiters is more likely a path or a regular expression.
  const hasStem = attributes.stem !== undefined || page.elements.some(isStemBlock)
  const tagIn = ({ source }: FoundFormula) => source.match(TAG)?.find((tag) => typed.has(tag))
  const found = findFormulas(page).filter((it) => hasStem || typed.get(tagIn(it) ?? '')?.isBare === false)
  const sources = found.map((formula) => ({ ...formula, source: withoutTags(formula.source) }))
  const drawn = drawFormulas(sources, numberingOf(attributes.eqnums))
  const leave = (source: string, why: string) => {
    report(`the PDF shows the source of the formula ${quote(withoutTags(source).trim())}, since ${why}`, {})
    return []
  }

  const done = new Set<string>()
  const edits = found.flatMap((formula, index): Edit[] => {
    const block = around(formula, isStemBlock)
    // Empty lines cut a block of AsciiMath into several formulas, and only the first has the tag.
    const own = block ? found.filter((other) => around(other, isStemBlock) === block) : [formula]
    const tag = tagIn(formula)
    const place = typed.get(tag ?? '')
    if (own[0] !== formula || (tag && done.has(tag))) return []
    if (!tag || !place || !takesImage(formula, place, tagged))
      return leave(formula.source, 'it is not typed as a stem macro or block; write it as one')
    done.add(tag)
    const results = drawn.slice(index, index + own.length)
    const [fault] = results.flatMap((result) => ('fault' in result ? result.fault : []))
    const set = results.filter((result) => 'svg' in result)
    if (fault !== undefined || !set[0]) return leave(formula.source, `it cannot be typeset: ${fault ?? ''}`)
    reportUndrawn(formula, set, report)
    const heading = around(formula, ({ name }) => /^h[1-6]$/.test(name))
    const id = heading?.tag.getText('id')
    const macro = formula.isBlock
      ? blockMacro(set, !place.isBlock, print)
      : inlineMacro(set[0], heading !== undefined, print)
    const hasTitle = block?.children.some((node) => node.kind === 'element' && node.tag.hasClass('title'))
    return [
      replacement(place, hasTitle && place.isBlock ? underItsTitle(macro, tagged.slice(0, place.start)) : macro),
      ...(id === undefined ? [] : pinSectionId(tagged, tag, id)),
    ]
  })
  // The assembler takes a page's title from the navigation, which has it as HTML.
  const title = /^= .*/m.exec(tagged)
  for (const [tag, { start, end, isBare }] of typed)
    if (title?.[0].includes(tag) && !isBare && !done.has(tag))
      leave(tagged.slice(start, end), "it is in the page's title; give the page a navtitle without it")
  return edits
}

/** An image has its title below it, and an open block above. One open block cannot hold another. */
function underItsTitle(macro: string, before: string): string {
  const isInOpenBlock = (before.match(/^--$/gm)?.length ?? 0) % 2 === 1
  return isInOpenBlock ? macro : `[open]\n--\n${macro}\n--`
}

/** MathJax leaves to the browser what its own font lacks. */
function reportUndrawn({ source }: FoundFormula, drawn: readonly DrawnFormula[], report: ReportFault): void {
  const undrawn = drawn.flatMap(({ svg }) => (/[^\0-\x7f]/.test(svg) ? loadFonts().findUndrawn(svg) : []))
  if (undrawn.length === 0) return
  report(
    `in the PDF, the formula ${quote(withoutTags(source))} is not whole: ${loadFonts().explainUndrawn(undrawn)}`,
    {},
  )
}

/** A macro would stay text in a passthrough block that holds more than the formula. */
function takesImage({ parent }: FoundFormula, { isBare, start }: TypedFormula, tagged: string): boolean {
  const isInText = parent !== undefined && (parent.name !== 'div' || parent.tag.hasClass('title'))
  return !isBare || isInText || tagged.startsWith('++++\n', start)
}

function around({ parent }: FoundFormula, test: (element: Element) => boolean): Element | undefined {
  const isTitle = parent?.tag.hasClass('title')
  return !parent || isTitle ? undefined : test(parent) ? parent : findAncestor(parent, test)
}

function isStemBlock({ tag }: Element): boolean {
  return tag.hasClass('stemblock')
}
