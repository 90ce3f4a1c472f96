import { escapeText } from '../../../../extension/base/html/escape'
import { pageAttribute } from '../../page-attribute'
import type { UiModel } from '../../ui-model'
import { loadMathJax } from '../libraries'
import { findFormulas } from './find-formulas'
import type { Formula, Numbering, Setting } from './formula'

/** Typesets AsciiMath and LaTeX, and links the stylesheet. A formula with a mistake shows its source. */
export function typesetMath(html: string, model: UiModel): string {
  // Elsewhere, what looks like a formula's delimiters is more likely a path or a regular expression.
  const hasStem = pageAttribute('stem', model) !== undefined || html.includes('class="stemblock')
  const formulas = hasStem && html.includes('\\') ? findFormulas(html) : []
  if (formulas.length === 0) return html

  // The page contents repeat headings ahead of the article, which may define the macros that those use.
  const articleStart = html.indexOf('<article')
  const ordered = formulas.toSorted((a, b) => Number(a.start < articleStart) - Number(b.start < articleStart))
  const settings = loadMathJax().setFormulas(ordered, numberingOf(pageAttribute('eqnums', model)))
  const settingOf = new Map(ordered.map((formula, index) => [formula, settings[index]]))
  const pieces = formulas.map(
    (formula, index) => html.slice(formulas[index - 1]?.end, formula.start) + markupOf(formula, settingOf.get(formula)),
  )
  const link = `<link rel="stylesheet" href="${model.uiRootPath}/css/math.css">\n`
  return link + pieces.join('') + html.slice(formulas.at(-1)?.end)
}

function numberingOf(eqnums: unknown): Numbering {
  if (typeof eqnums !== 'string' && eqnums !== true) return 'none'
  const word = String(eqnums).toLowerCase()
  return word === 'all' || word === 'none' ? word : 'ams'
}

/** The extension looks for `stem-error`, and logs it. */
function markupOf({ source }: Formula, setting: Setting | undefined): string {
  if (setting && 'html' in setting) return setting.html
  const why = escapeText(setting?.fault ?? '').replaceAll('"', '&#34;')
  return `<code class="stem-error" title="${why}">${escapeText(source)}</code>`
}
