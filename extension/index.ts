import { addOverlayFiles } from './antora/add-overlay-files'
import { describePages } from './antora/describe-pages'
import { linkPages } from './antora/link-pages'
import { renderPages } from './antora/render-pages'
import { resolveSettings } from './antora/resolve-settings'
import type { ContentFile, GeneratorContext } from './antora/types'
import type { PageDescription } from './model/page'
import { readPlaybookConfig } from './settings/read-config'

export type { DiagramOptions, HotspotOptions, PictureOptions } from './settings/options'

/** The Antora extension. Antora reads this function's source to see how to call it, so it keeps the `this` form. */
export function register(this: GeneratorContext, { config }: { config?: unknown }): void {
  const logger = this.getLogger('antora-figures')
  const playbookConfig = readPlaybookConfig(config)
  const descriptions = new Map<ContentFile, PageDescription>()

  this.once('uiLoaded', ({ uiCatalog, playbook }) => {
    addOverlayFiles(uiCatalog, playbook)
  })

  this.once('contentClassified', ({ contentCatalog }) => {
    const settings = resolveSettings(contentCatalog, playbookConfig, logger)
    describePages(settings, (page, description) => descriptions.set(page, description))
  })

  this.once('documentsConverted', (variables) => {
    renderPages(descriptions, variables, logger)
  })

  this.once('pagesComposed', (variables) => {
    linkPages(variables)
  })
}
