import { Markup } from '../../../extension/base/html/markup'
import { highlightCode } from '../article/highlight-code'
import { labelControls } from '../article/label-controls'
import { markLines } from '../article/mark-lines'
import { typesetTitle } from '../article/math/titles'
import { typesetMath } from '../article/math/typeset-math'
import { reserveImageSpace } from '../article/reserve-image-space'
import { wrapTables } from '../article/wrap-tables'
import type { HelperOptions } from '../ui-model'

/**
 * Does to the HTML in its block what themes usually do in the browser. Done here, it costs a reader no script,
 * shifts nothing, and holds in print and without JavaScript. Given a page's title in place of a block, it sets the
 * formulas in that.
 */
export default function enhance(this: unknown, options: HelperOptions | string | undefined): string {
  if (typeof options !== 'object') return typesetTitle(options ?? '')
  const steps = [highlightCode, markLines, labelControls, reserveImageSpace, wrapTables, typesetMath]
  const article = new Markup(options.fn(this), { skipsDrawings: true })
  for (const step of steps) step(article, options.data.root)
  return article.toString()
}
