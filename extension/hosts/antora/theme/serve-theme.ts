import { checkAsciidoctor } from '../../../base/asciidoctor/check-version'
import { addExtension, versionsOf } from '../component-versions'
import type { AsciidoctorExtension, ContentFile, GeneratorContext, Logger, Variables } from '../types'
import { mayHaveLineOptions, registerLineRoles } from './line-roles'
import { logBrokenKeys } from './log-broken-keys'
import { logFormulaFaults } from './log-formula-faults'

/** Does for our theme what a UI cannot: it sees no block's attributes, and has no log. Any other UI is left alone. */
export function serveTheme(context: GeneratorContext, logger: Logger): void {
  const sources = new Map<ContentFile, Buffer>()
  const extension: AsciidoctorExtension = {
    isOurs: true,
    register(registry, page) {
      checkAsciidoctor(registry)
      if (!sources.has(page.file)) sources.set(page.file, page.file.contents)
      if (mayHaveLineOptions(page)) registerLineRoles(registry)
    },
  }
  // Antora loads the UI and the content side by side, so either may come last.
  const start = ({ uiCatalog, contentCatalog }: Partial<Variables>) => {
    if (!contentCatalog || !uiCatalog?.findByType('helper').some(({ stem }) => stem === 'enhance')) return
    for (const version of versionsOf(contentCatalog))
      if (!version.asciidoc?.extensions?.includes(extension)) addExtension(version, extension)
  }
  context.once('uiLoaded', start)
  context.once('contentClassified', start)

  context.once('pagesComposed', (variables) => {
    if (sources.size > 0) logBrokenKeys(variables, logger)
    for (const [page, source] of sources) logFormulaFaults(page, source, variables.contentCatalog, logger)
    sources.clear()
  })
}
