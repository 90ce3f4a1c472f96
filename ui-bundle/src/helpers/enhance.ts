import { highlightCode } from '../article/highlight-code'
import { labelControls } from '../article/label-controls'
import { reserveImageSpace } from '../article/reserve-image-space'
import { typesetMath } from '../article/typeset-math'
import { wrapTables } from '../article/wrap-tables'
import { pageAttribute } from '../page-attribute'
import type { HelperOptions } from '../ui-model'

/**
 * Does to the HTML in its block what themes usually do in the browser. Done here, it costs a reader no script,
 * shifts nothing, and holds in print and without JavaScript.
 */
export default function enhance(this: unknown, options: HelperOptions): string {
  const { root } = options.data
  const steps = [highlightCode, labelControls, reserveImageSpace, wrapTables]
  const html = steps.reduce((text, step) => step(text, root), options.fn(this))
  // Elsewhere, what looks like a formula's delimiters is more likely a path or a regular expression.
  const hasStem = pageAttribute('stem', root) !== undefined || html.includes('class="stemblock')
  const typeset = hasStem ? typesetMath(html) : html
  return typeset === html ? html : `<link rel="stylesheet" href="${root.uiRootPath}/css/math.css">\n${typeset}`
}
