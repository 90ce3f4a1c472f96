import { Markup, textOf } from '../../../base/html/markup'
import { quote } from '../../../base/text/phrases'
import { logFault } from '../log-fault'
import type { ContentCatalog, ContentFile, Logger } from '../types'

/** Logs each formula that the theme could not set, once. `source` is the page's AsciiDoc. */
export function logFormulaFaults(page: ContentFile, source: Buffer, catalog: ContentCatalog, logger: Logger): void {
  if (!page.contents.includes('"stem-error"')) return
  const errors = new Markup(page.contents.toString()).named('code').filter(({ tag }) => tag.hasClass('stem-error'))
  const faults = new Map(errors.map((error) => [textOf(error).trim(), error.tag.getText('title') ?? '']))
  const files = [{ src: page.src, contents: source }, ...catalog.findBy({ family: 'partial' })].map(
    ({ src, contents }) => ({ file: src, text: unescapeBrackets(contents.toString().replaceAll('\r', '')) }),
  )
  for (const [formula, why] of faults) {
    const sought = unescapeBrackets(formula)
    const found = files.find(({ text }) => text.includes(sought))
    const location = found ? { file: found.file, line: found.text.split(sought, 1)[0]?.split('\n').length } : {}
    logFault(logger, page, { message: `cannot typeset ${quote(formula)}: ${why}`, location })
  }
}

/** In a macro, a closing bracket is escaped. */
function unescapeBrackets(text: string): string {
  return text.replaceAll('\\]', ']')
}
