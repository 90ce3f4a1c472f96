import { addOverlayFiles } from './antora/add-overlay-files'
import { describePages } from './antora/describe-pages'
import { imageFinder } from './antora/find-image'
import { textFinder } from './antora/find-text'
import { linkPages } from './antora/link-pages'
import { loadProcessors } from './antora/load-processors'
import { openCache } from './antora/open-cache'
import { renderPages } from './antora/render-pages'
import { resolveSettings } from './antora/resolve-settings'
import { scopeProcessors } from './antora/scope-processors'
import { serveAssembler } from './antora/serve-assembler'
import { SiteDiagrams } from './antora/site-diagrams'
import { SiteDocinfo } from './antora/site-docinfo'
import { SitePictures } from './antora/site-pictures'
import { SiteRegions } from './antora/site-regions'
import { Terminal } from './antora/terminal'
import type { ContentBucket, ContentFile, GeneratorContext, Playbook } from './antora/types'
import type { PageDescription } from './model/page'
import { hasFeatureOn } from './settings/options'
import { readPlaybookConfig } from './settings/read-config'

export type { DiagramOptions, HotspotOptions, PictureOptions } from './settings/options'

/** The Antora extension. Antora reads this function's source to see how to call it, so it keeps the `this` form. */
export function register(this: GeneratorContext, { config, playbook }: { config?: unknown; playbook: Playbook }): void {
  const logger = this.getLogger('antora-figures')
  const playbookConfig = readPlaybookConfig(config)
  const cache = openCache(playbook)
  const pictures = new SitePictures(cache)
  const diagrams = new SiteDiagrams(cache, playbook, playbookConfig.plantUmlJar)
  const regions = new SiteRegions(logger)
  const docinfo = new SiteDocinfo()
  const descriptions = new Map<ContentFile, PageDescription>()
  let buckets: ContentBucket[] = []
  let isConverting = true

  this.once('uiLoaded', (variables) => {
    addOverlayFiles(variables.uiCatalog, variables.playbook)
  })

  this.once('contentAggregated', ({ contentAggregate }) => {
    // Copied, since Antora empties them, and drops a diagram's file from a pages folder.
    buckets = contentAggregate.map((bucket) => ({ ...bucket, files: [...bucket.files] }))
  })

  this.once('contentClassified', ({ contentCatalog }) => {
    const textFinderFor = (page: ContentFile) => textFinder(contentCatalog, buckets, page)
    const settings = resolveSettings(contentCatalog, buckets, playbookConfig, logger)
    regions.collect(contentCatalog, settings)
    describePages(settings, textFinderFor, (page, description) => {
      // Other extensions may convert a page again later, for their own ends.
      if (!isConverting) return
      descriptions.set(page, description)
      diagrams.order(description.diagrams, textFinderFor(page))
      pictures.order(description.images, imageFinder(contentCatalog, page))
    })
    const processors = loadProcessors(playbookConfig.processors, playbook, this.module.path)
    const scoped = scopeProcessors(processors, [...settings.keys()], logger)
    for (const [version, own] of settings) {
      if (hasFeatureOn(own) || scoped.has(version)) docinfo.collect(version, contentCatalog)
    }
    serveAssembler(this, { contentCatalog, descriptions, regions, diagrams, textFinderFor, logger }, settings)
  })

  this.once('documentsConverted', async (variables) => {
    isConverting = false
    const terminal = new Terminal(variables.playbook, logger)
    await diagrams.finishDrawing(terminal)
    await pictures.finishEncoding(terminal, logger)
    renderPages(descriptions, { pictures, diagrams, regions }, variables, logger)
    diagrams.publish(variables.siteCatalog)
    pictures.publish(variables.siteCatalog)
    const cacheFault = await cache.close()
    if (cacheFault) logger.warn({}, cacheFault)
  })

  this.once('pagesComposed', (variables) => {
    docinfo.insert()
    linkPages(variables, descriptions)
  })

  // A build that fails half way must not be kept alive by a thread.
  this.once('contextClosed', async () => {
    await Promise.all([pictures.close(), diagrams.close()])
  })
}
