import type { DiskCache } from '../../base/cache/disk-cache'
import { needsImageStyles, usesHotspots } from '../../base/ui/needs'
import type { DrawingSetUp } from '../../features/diagrams/diagram-store'
import { cachedRenderers } from '../../features/hotspots/frame-store'
import { cachedLayOut } from '../../features/hotspots/layout-store'
import type { FindText } from '../../model/diagram'
import { collectFaults } from '../../model/fault'
import type { PageDescription } from '../../model/page'
import type { OptionalEngine, Settings } from '../../settings/options'
import { renderPage } from '../conversion/render-page'
import { SiteCaptions } from './captions/site-captions'
import { imageFinder } from './find-image'
import { logFault } from './log-fault'
import { openCache } from './open-cache'
import { outputFoldersOf } from './playbook-paths'
import { SiteDiagrams } from './site-diagrams'
import { SitePictures } from './site-pictures'
import type { SiteRedaction } from './site-redaction'
import type { SiteRegions } from './site-regions'
import { Terminal } from './terminal'
import type { ComponentVersion, ContentCatalog, ContentFile, Logger, Playbook, SiteCatalog, UiCatalog } from './types'
import type { PageNeeds } from './ui/link-pages'
import { loadTemplates } from './ui/load-templates'

export interface SiteContext {
  playbook: Playbook
  contentCatalog: ContentCatalog
  settings: ReadonlyMap<ComponentVersion, Settings>
  regions: SiteRegions
  redaction: SiteRedaction
  textFinderFor: (page: ContentFile) => FindText
  engines: readonly OptionalEngine[]
  drawing: DrawingSetUp
  logger: Logger
}

/** The figures of a whole site, from the description of each page to its finished HTML and the files that it links. */
export class SiteFigures {
  readonly descriptions = new Map<ContentFile, PageDescription>()
  readonly needs = new Map<ContentFile, PageNeeds>()
  /** What was logged for each page, by its `src`. */
  readonly messages = new Map<object, Set<string>>()
  readonly diagrams: SiteDiagrams
  readonly captions: SiteCaptions
  private readonly pictures: SitePictures
  private readonly cache: DiskCache

  constructor(readonly site: SiteContext) {
    this.cache = openCache(site.playbook)
    this.pictures = new SitePictures(this.cache)
    this.diagrams = new SiteDiagrams(this.cache, site.playbook, site.drawing)
    this.captions = new SiteCaptions(site.contentCatalog, site.settings)
  }

  /** Starts drawing and encoding while Antora goes on to the next page. */
  order(page: ContentFile, description: PageDescription): void {
    this.descriptions.set(page, description)
    if (description.captions) this.captions.add(page, description.captions)
    this.diagrams.order(description.diagrams, this.site.textFinderFor(page))
    this.orderPictures(page, description)
  }

  async finishOrders(): Promise<void> {
    // A picture that is planned already may have the contents of a file that is now withheld.
    if (this.site.redaction.guardTwins(this.descriptions))
      for (const [page, description] of this.descriptions) this.orderPictures(page, description)
    const terminal = new Terminal(this.site.playbook, this.site.logger, this.cache.directory)
    await this.diagrams.finishDrawing(terminal)
    await this.pictures.finishEncoding(terminal, this.site.logger)
  }

  /** Finishes the HTML of every described page, and logs its faults. */
  renderPages(uiCatalog: UiCatalog): void {
    const { playbook, contentCatalog, regions, logger } = this.site
    const renderers = cachedRenderers(this.cache, loadTemplates(uiCatalog, playbook))
    const layOut = cachedLayOut(this.cache)
    for (const [page, description] of this.descriptions) {
      if (description.faults.length === 0 && !description.captions && !page.contents.includes('<!--figures:')) continue
      const converted = page.contents.toString()
      const { report, faults } = collectFaults()
      const services = {
        findImage: imageFinder(contentCatalog, page, regions),
        pictures: this.pictures.planned,
        variants: this.pictures.variantsFor(page, report),
        diagrams: this.diagrams.shownOn(page, description.diagrams, report),
        hasSearch: Boolean(playbook.env.SITE_SEARCH_PROVIDER),
        first: [this.captions.prepare(page, converted)],
        layOut,
        ...renderers,
        report,
      }
      const html = renderPage(converted, description, services)
      page.contents = Buffer.from(html)
      this.needs.set(page, { overlay: usesHotspots(html), imageStyles: needsImageStyles(html) })
      for (const fault of faults) logFault(logger, page, fault)
      this.messages.set(page.src, new Set(faults.map(({ message }) => message)))
    }
  }

  async publish(siteCatalog: SiteCatalog): Promise<void> {
    this.diagrams.publish(siteCatalog)
    this.pictures.publish(siteCatalog)
    // Antora leaves old files in its output, and an old variant may show what is redacted now.
    if (this.site.redaction.isInUse)
      for (const folder of outputFoldersOf(this.site.playbook)) await this.pictures.sweep(folder)
    const cacheFault = await this.cache.close()
    if (cacheFault) this.site.logger.warn({}, cacheFault)
  }

  async close(): Promise<void> {
    await Promise.all([this.pictures.close(), this.diagrams.close()])
  }

  private orderPictures(page: ContentFile, description: PageDescription): void {
    this.pictures.order(description, imageFinder(this.site.contentCatalog, page, this.site.regions))
  }
}
