import { lazily } from '../../base/lazily'
import type { Settings } from '../../settings/options'
import type { PlaybookConfig } from '../../settings/read-config'
import type { PageListener } from './describe-pages'
import { textFinder } from './find-text'
import { findJar } from './playbook-paths'
import { SiteDocinfo } from './processors/site-docinfo'
import { resolveSettings } from './resolve-settings'
import type { SiteFigures } from './site-figures'
import { SiteRedaction } from './site-redaction'
import { SiteRegions } from './site-regions'
import type { ComponentVersion, ContentBucket, ContentFile, Logger, Playbook, Variables } from './types'
import type { PageNeeds } from './ui/link-pages'

/** A site of text alone never loads it. */
const loadFigures = lazily<typeof import('./site-figures.js')>(__dirname, './site-figures')
const loadEngineCheck = lazily<typeof import('../../features/diagrams/engines/check-engines.js')>(
  __dirname,
  '../../features/diagrams/engines/check-engines',
)

export interface OpenedContent extends PageListener {
  settings: ReadonlyMap<ComponentVersion, Settings>
  getFigures: () => SiteFigures
}

/** What one build has to remember from each of Antora's events to the next. */
export class SiteBuild {
  readonly docinfo = new SiteDocinfo()
  private readonly plantUmlJar: string | undefined
  private buckets: ContentBucket[] = []
  private figures: SiteFigures | undefined
  private isConverting = true

  /** Throws if the playbook names a jar, an engine or an icon pack that is not there. */
  constructor(
    private readonly config: PlaybookConfig,
    playbook: Playbook,
    private readonly logger: Logger,
  ) {
    this.plantUmlJar = findJar(config.plantUmlJar, playbook)
    if (config.engines.length + config.icons.length > 0) loadEngineCheck().checkEngines(config)
  }

  /** For each page that has figures. */
  get needs(): ReadonlyMap<ContentFile, PageNeeds> {
    return this.figures?.needs ?? new Map()
  }

  /** They are copied, since Antora empties them, and drops a diagram's file from a pages folder. */
  keepSources(buckets: readonly ContentBucket[]): void {
    this.buckets = buckets.map((bucket) => ({ ...bucket, files: [...bucket.files] }))
  }

  /** Resolves the settings of each component version, and takes regions files and unredacted images out of the site. */
  openContent({ contentCatalog, playbook }: Variables): OpenedContent {
    const { logger, docinfo, plantUmlJar } = this
    const { engines, icons } = this.config
    const drawing = { plantUmlJar, icons }
    const settings = resolveSettings(contentCatalog, this.buckets, this.config, logger)
    const regions = new SiteRegions(logger)
    regions.collect(contentCatalog, settings)
    const redaction = new SiteRedaction(contentCatalog, regions, logger)
    redaction.guardImages()
    const textFinderFor = (page: ContentFile) => textFinder(contentCatalog, this.buckets, page)
    const site = { playbook, contentCatalog, settings, regions, redaction, textFinderFor, engines, drawing, logger }
    const getFigures = () => (this.figures ??= new (loadFigures().SiteFigures)(site))
    // Also where no page shows an image any more, the variants of an earlier build have to be deleted.
    if (redaction.isInUse) getFigures()
    const onDescribed: PageListener['onDescribed'] = (page, description) => {
      // Other extensions may convert a page again later, for their own ends.
      if (this.isConverting) getFigures().order(page, description)
    }
    return { settings, engines, docinfo, textFinderFor, getFigures, onDescribed }
  }

  /** Waits for the diagrams and variants that conversion has ordered, and puts them in the pages and the site. */
  async finishPages({ uiCatalog, siteCatalog }: Variables): Promise<void> {
    this.isConverting = false
    await this.figures?.finishOrders()
    this.figures?.renderPages(uiCatalog)
    await this.figures?.publish(siteCatalog)
  }

  /** Puts in the numbers of figures, the references to them and their lists, which follow the navigation. */
  numberFigures(): void {
    this.figures?.captions.finish()
  }

  async close(): Promise<void> {
    await this.figures?.close()
  }
}
