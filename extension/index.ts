import { serveAssembler } from './hosts/antora/assembler/serve-assembler'
import { describePages } from './hosts/antora/describe-pages'
import { loadProcessors } from './hosts/antora/processors/load-processors'
import { scopeProcessors } from './hosts/antora/processors/scope-processors'
import { serveSearch } from './hosts/antora/search/serve-search'
import { SiteBuild } from './hosts/antora/site-build'
import { serveTheme } from './hosts/antora/theme/serve-theme'
import type { GeneratorContext, Playbook } from './hosts/antora/types'
import { addOverlayFiles } from './hosts/antora/ui/add-overlay-files'
import { linkPages } from './hosts/antora/ui/link-pages'
import { readPlaybookConfig } from './settings/read-config'

export type { CaptionOptions, DiagramOptions, HotspotOptions, PictureOptions } from './settings/option-types'

/** The Antora extension. Antora reads this function's source to see how to call it, so it keeps the `this` form. */
export function register(this: GeneratorContext, { config, playbook }: { config?: unknown; playbook: Playbook }): void {
  const logger = this.getLogger('antora-figures')
  const playbookConfig = readPlaybookConfig(config)
  const build = new SiteBuild(playbookConfig, playbook, logger)

  serveTheme(this, logger)

  this.once('uiLoaded', (variables) => addOverlayFiles(variables.uiCatalog, variables.playbook))

  // Added this late, the listener comes after those of extensions that add files, such as the collector.
  this.once('playbookBuilt', () => {
    this.once('contentAggregated', ({ contentAggregate }) => build.keepSources(contentAggregate))
  })

  this.once('contentClassified', (variables) => {
    const content = build.openContent(variables)
    describePages(content.settings, content)
    const processors = loadProcessors(playbookConfig.processors, variables.playbook, this.module.path)
    scopeProcessors(processors, [...content.settings.keys()], build.docinfo, logger)
    serveAssembler(this, variables.contentCatalog, content.settings, content.getFigures)
  })

  this.once('documentsConverted', (variables) => build.finishPages(variables))

  this.once('navigationBuilt', () => build.numberFigures())

  this.once('pagesComposed', (variables) => {
    build.docinfo.insert()
    linkPages(variables, build.needs)
    serveSearch(this, variables, { logger, hasFigures: build.needs.size > 0 })
  })

  // A build that fails half way must not be kept alive by its other processes.
  this.once('contextClosed', () => build.close())
}
