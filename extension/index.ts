import { lazily } from './base/lazily'
import { serveAssembler } from './hosts/antora/assembler/serve-assembler'
import { describePages } from './hosts/antora/describe-pages'
import { textFinder } from './hosts/antora/find-text'
import { findJar } from './hosts/antora/playbook-paths'
import { loadProcessors } from './hosts/antora/processors/load-processors'
import { scopeProcessors } from './hosts/antora/processors/scope-processors'
import { SiteDocinfo } from './hosts/antora/processors/site-docinfo'
import { resolveSettings } from './hosts/antora/resolve-settings'
import { serveSearch } from './hosts/antora/serve-search'
import type { SiteFigures } from './hosts/antora/site-figures'
import { SiteRegions } from './hosts/antora/site-regions'
import { serveTheme } from './hosts/antora/theme/serve-theme'
import type { ContentBucket, ContentFile, GeneratorContext, Playbook } from './hosts/antora/types'
import { addOverlayFiles } from './hosts/antora/ui/add-overlay-files'
import { linkPages } from './hosts/antora/ui/link-pages'
import { readPlaybookConfig } from './settings/read-config'

export type { DiagramOptions, HotspotOptions, PictureOptions } from './settings/options'

/** A site of text alone never loads it. */
const loadFigures = lazily<typeof import('./hosts/antora/site-figures.js')>(__dirname, './hosts/antora/site-figures')
const loadEngineCheck = lazily<typeof import('./features/diagrams/engines/check-engines.js')>(
  __dirname,
  './features/diagrams/engines/check-engines',
)

/** The Antora extension. Antora reads this function's source to see how to call it, so it keeps the `this` form. */
export function register(this: GeneratorContext, { config, playbook }: { config?: unknown; playbook: Playbook }): void {
  const logger = this.getLogger('antora-figures')
  const playbookConfig = readPlaybookConfig(config)
  const plantUmlJar = findJar(playbookConfig.plantUmlJar, playbook)
  const { engines } = playbookConfig
  if (engines.length > 0) loadEngineCheck().checkEngines(engines)
  const regions = new SiteRegions(logger)
  const docinfo = new SiteDocinfo()
  let figures: SiteFigures | undefined
  let buckets: ContentBucket[] = []
  let isConverting = true

  serveTheme(this, logger)

  this.once('uiLoaded', (variables) => {
    addOverlayFiles(variables.uiCatalog, variables.playbook)
  })

  // Added this late, the listener comes after those of extensions that add files, such as the collector.
  this.once('playbookBuilt', () => {
    this.once('contentAggregated', ({ contentAggregate }) => {
      // Copied, since Antora empties them, and drops a diagram's file from a pages folder.
      buckets = contentAggregate.map((bucket) => ({ ...bucket, files: [...bucket.files] }))
    })
  })

  this.once('contentClassified', ({ contentCatalog, playbook }) => {
    const textFinderFor = (page: ContentFile) => textFinder(contentCatalog, buckets, page)
    const site = { playbook, contentCatalog, regions, textFinderFor, engines, plantUmlJar, logger }
    const getFigures = () => (figures ??= new (loadFigures().SiteFigures)(site))
    const settings = resolveSettings(contentCatalog, buckets, playbookConfig, logger)
    regions.collect(contentCatalog, settings)
    describePages(settings, {
      engines,
      docinfo,
      textFinderFor,
      // Other extensions may convert a page again later, for their own ends.
      onDescribed(page, description) {
        if (isConverting) getFigures().order(page, description)
      },
    })
    const processors = loadProcessors(playbookConfig.processors, playbook, this.module.path)
    scopeProcessors(processors, [...settings.keys()], docinfo, logger)
    serveAssembler(this, contentCatalog, settings, getFigures)
  })

  this.once('documentsConverted', async ({ uiCatalog, siteCatalog }) => {
    isConverting = false
    await figures?.finishOrders()
    figures?.renderPages(uiCatalog)
    await figures?.publish(siteCatalog)
  })

  this.once('pagesComposed', (variables) => {
    docinfo.insert()
    linkPages(variables, figures?.descriptions ?? new Map())
    serveSearch(this)
  })

  // A build that fails half way must not be kept alive by a thread.
  this.once('contextClosed', () => figures?.close())
}
