import { undoSubstitutions } from '../../../base/asciidoctor/undo-substitutions'
import { quote } from '../../../base/text/phrases'
import { logFault } from '../log-fault'
import type { ContentCatalog, ContentFile, Logger } from '../types'

const FAULT = /<code class="stem-error" title="([^"]*)">([^<]*)</g

/** Logs each formula that the theme could not set, once. `source` is the page's AsciiDoc. */
export function logFormulaFaults(page: ContentFile, source: Buffer, catalog: ContentCatalog, logger: Logger): void {
  if (!page.contents.includes('"stem-error"')) return
  const faults = new Map(Array.from(page.contents.toString().matchAll(FAULT), ([, why = '', text = '']) => [text, why]))
  const files = [{ src: page.src, contents: source }, ...catalog.findBy({ family: 'partial' })]
  for (const [text, why] of faults) {
    const formula = undoSubstitutions(text).trim()
    const [location = {}] = files.flatMap(({ src, contents }) => {
      // In a macro, a closing bracket is escaped.
      const parts = contents
        .toString()
        .replaceAll('\r', '')
        .replaceAll('\\]', ']')
        .split(formula.replaceAll('\\]', ']'))
      return parts.length > 1 ? { file: src, line: parts[0]?.split('\n').length } : []
    })
    logFault(logger, page, { message: `cannot typeset ${quote(formula)}: ${undoSubstitutions(why)}`, location })
  }
}
