import { addOverlayFiles } from './antora/add-overlay-files'
import { describePages } from './antora/describe-pages'
import { imageFinder } from './antora/find-image'
import { linkPages } from './antora/link-pages'
import { openCache } from './antora/open-cache'
import { renderPages } from './antora/render-pages'
import { resolveSettings } from './antora/resolve-settings'
import { SitePictures } from './antora/site-pictures'
import { Terminal } from './antora/terminal'
import type { ContentFile, GeneratorContext, Playbook } from './antora/types'
import type { PageDescription } from './model/page'
import { readPlaybookConfig } from './settings/read-config'

export type { DiagramOptions, HotspotOptions, PictureOptions } from './settings/options'

/** The Antora extension. Antora reads this function's source to see how to call it, so it keeps the `this` form. */
export function register(this: GeneratorContext, { config, playbook }: { config?: unknown; playbook: Playbook }): void {
  const logger = this.getLogger('antora-figures')
  const playbookConfig = readPlaybookConfig(config)
  const cache = openCache(playbook)
  const pictures = new SitePictures(cache)
  const descriptions = new Map<ContentFile, PageDescription>()
  let isConverting = true

  this.once('uiLoaded', (variables) => {
    addOverlayFiles(variables.uiCatalog, variables.playbook)
  })

  this.once('contentClassified', ({ contentCatalog }) => {
    describePages(resolveSettings(contentCatalog, playbookConfig, logger), (page, description) => {
      // Other extensions may convert a page again later, for their own ends.
      if (!isConverting) return
      descriptions.set(page, description)
      pictures.order(description.images, imageFinder(contentCatalog, page))
    })
  })

  this.once('documentsConverted', async (variables) => {
    isConverting = false
    await pictures.finishEncoding(new Terminal(variables.playbook, logger), logger)
    renderPages(descriptions, pictures, variables, logger)
    pictures.publish(variables.siteCatalog)
    const cacheFault = await cache.close()
    if (cacheFault) logger.warn({}, cacheFault)
  })

  this.once('pagesComposed', (variables) => {
    linkPages(variables, descriptions)
  })

  // A build that fails half way must not be kept alive by the encoder.
  this.once('contextClosed', () => pictures.close())
}
