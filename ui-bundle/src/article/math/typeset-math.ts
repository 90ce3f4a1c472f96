import { escapeText } from '../../../../extension/base/html/escape'
import type { Markup } from '../../../../extension/base/html/markup'
import { findFormulas } from '../../../../extension/base/math/find-formulas'
import { numberingOf, type Formula } from '../../../../extension/base/math/formula'
import { pageAttribute } from '../../page-attribute'
import type { UiModel } from '../../ui-model'
import { loadMathJax } from '../libraries'
import type { Setting } from './set-formulas'

/** Typesets AsciiMath and LaTeX, and links the stylesheet. A formula with a mistake shows its source. */
export function typesetMath(article: Markup, model: UiModel): void {
  if (!article.source.includes('\\')) return
  // Elsewhere, what looks like a formula's delimiters is more likely a path or a regular expression.
  const hasStem =
    pageAttribute('stem', model) !== undefined || article.elements.some(({ tag }) => tag.hasClass('stemblock'))
  const formulas = hasStem ? findFormulas(article) : []
  if (formulas.length === 0) return

  // The page contents repeat headings ahead of the article, which may define the macros that those use.
  const articleStart = article.named('article')[0]?.start ?? 0
  const ordered = formulas.toSorted((a, b) => Number(a.start < articleStart) - Number(b.start < articleStart))
  const settings = loadMathJax().setFormulas(ordered, numberingOf(pageAttribute('eqnums', model)))
  for (const [index, formula] of ordered.entries()) article.replace(formula, markupOf(formula, settings[index]))
  article.insert(0, `<link rel="stylesheet" href="${model.uiRootPath}/css/math.css">\n`)
}

/** The extension looks for `stem-error`, and logs it. */
function markupOf({ source }: Formula, setting: Setting | undefined): string {
  if (setting && 'html' in setting) return setting.html
  const why = escapeText(setting?.fault ?? '').replaceAll('"', '&#34;')
  return `<code class="stem-error" title="${why}">${escapeText(source)}</code>`
}
