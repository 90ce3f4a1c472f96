import { logFault } from '../log-fault'
import type { ContentCatalog, ContentFile, Logger } from '../types'

const FAULT = /<code class="stem-error" title="([^"]*)">([^<]*)</g
const SHOWN_LENGTH = 60

/** Logs each formula that the theme could not set, once. `source` is the page's AsciiDoc. */
export function logFormulaFaults(page: ContentFile, source: Buffer, catalog: ContentCatalog, logger: Logger): void {
  if (!page.contents.includes('"stem-error"')) return
  const faults = new Map(Array.from(page.contents.toString().matchAll(FAULT), ([, why = '', text = '']) => [text, why]))
  const files = [{ src: page.src, contents: source }, ...catalog.findBy({ family: 'partial' })]
  for (const [text, why] of faults) {
    const formula = decode(text).trim()
    const shown = formula.replace(/\s+/g, ' ').replace(new RegExp(`(?<=^.{${SHOWN_LENGTH}}).+`), '…')
    const [location = {}] = files.flatMap(({ src, contents }) => {
      // In a macro, a closing bracket is escaped.
      const parts = contents
        .toString()
        .replaceAll('\r', '')
        .replaceAll('\\]', ']')
        .split(formula.replaceAll('\\]', ']'))
      return parts.length > 1 ? { file: src, line: parts[0]?.split('\n').length } : []
    })
    logFault(logger, page, { message: `cannot typeset "${shown}": ${decode(why)}`, location })
  }
}

/** The theme escapes with numeric references alone. */
function decode(html: string): string {
  return html.replace(/&#(\d+);/g, (_, code: string) => String.fromCharCode(Number(code)))
}
