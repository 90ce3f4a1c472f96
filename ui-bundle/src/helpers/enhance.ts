import { highlightCode } from '../article/highlight-code'
import { labelControls } from '../article/label-controls'
import { typesetMath } from '../article/typeset-math'
import { wrapTables } from '../article/wrap-tables'
import type { HelperOptions } from '../ui-model'

/**
 * Does to the HTML in its block what themes usually do in the browser. Done here, it costs a reader no script,
 * shifts nothing, and holds in print and without JavaScript.
 */
export default function enhance(this: unknown, options: HelperOptions): string {
  const { root } = options.data
  const html = wrapTables(labelControls(highlightCode(options.fn(this)), root))
  const typeset = typesetMath(html)
  return typeset === html ? html : `<link rel="stylesheet" href="${root.uiRootPath}/css/math.css">\n${typeset}`
}
