import { lazily } from '../../../base/lazily'
import type { DrawnFormula } from '../../../base/math/draw-formulas'
import type { Formula, Numbering } from '../../../base/math/formula'
import type { Print } from '../painting'

const loadMathJax = lazily<typeof import('../../../base/math/draw-formulas.js')>(
  __dirname,
  '../../../base/math/draw-formulas',
)
const loadPainter = lazily<typeof import('./paint-formula.js')>(__dirname, './paint-formula')

/** MathJax is loaded for the first formula. */
export function drawFormulas(formulas: readonly Formula[], numbering: Numbering): (DrawnFormula | { fault: string })[] {
  return formulas.length > 0 ? loadMathJax().drawFormulas(formulas, numbering) : []
}

export function inlineMacro(drawn: DrawnFormula, isInHeading: boolean, print: Print): string {
  const target = order([drawn.svg, isInHeading], () => loadPainter().paintInline(drawn, isInHeading), print)
  return asInline(target, isInHeading ? ',fit=line' : '')
}

/** For formulas that take a line of their own. With `isInText`, they are typed in a paragraph. */
export function blockMacro(drawn: readonly DrawnFormula[], isInText: boolean, print: Print): string {
  const target = order(drawn, () => loadPainter().paintBlock(drawn), print)
  // With an empty caption, a titled formula takes no figure's number.
  return isInText ? asInline(target, '') : `image::${target}[formula,caption=,align=center,scale=100,role=noborder]`
}

/** The assembler passes over a macro that follows a plus sign. */
function asInline(target: string, attributes: string): string {
  return `{empty}image:${target}[formula${attributes}]`
}

function order(key: unknown, paint: () => string, print: Print): string {
  return print({ key: JSON.stringify(key), extension: 'svg', name: 'a formula', paint: () => Buffer.from(paint()) })
}
