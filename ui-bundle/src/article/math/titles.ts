import { Markup, textOf } from '../../../../extension/base/html/markup'
import { findFormulas } from '../../../../extension/base/math/find-formulas'
import { loadMathJax } from '../libraries'

/** The navigation repeats each title on every page. */
const known = new Map<string, string>()

/** Sets the formulas of a page's title as MathML, which needs no style sheet. One with a mistake stays as it is. */
export function typesetTitle(html: string): string {
  if (!html.includes('\\')) return html
  const set = known.get(html) ?? asMathMl(html)
  known.set(html, set)
  return set
}

function asMathMl(html: string): string {
  const title = new Markup(html)
  const formulas = findFormulas(title)
  const settings = formulas.length > 0 ? loadMathJax().setFormulas(formulas, 'none') : []
  for (const [index, formula] of formulas.entries()) {
    const setting = settings[index]
    const set = setting && 'html' in setting ? new Markup(setting.html) : undefined
    const [math] = set?.named('math') ?? []
    if (set && math && textOf(math)) title.replace(formula, set.slice(math))
  }
  return title.toString()
}
