import { collectFaults } from '../model/fault'
import type { PageDescription } from '../model/page'
import { renderPage } from '../render-page'
import { createPartialRenderer } from '../ui/partials'
import { imageFinder } from './find-image'
import { loadTemplates } from './load-templates'
import { logFault } from './log-fault'
import type { SiteDiagrams } from './site-diagrams'
import type { SitePictures } from './site-pictures'
import type { SiteRegions } from './site-regions'
import type { ContentFile, Logger, Variables } from './types'

/** Finishes the HTML of every described page, and logs its faults. */
export function renderPages(
  descriptions: ReadonlyMap<ContentFile, PageDescription>,
  { pictures, diagrams, regions }: { pictures: SitePictures; diagrams: SiteDiagrams; regions: SiteRegions },
  { contentCatalog, uiCatalog, playbook }: Variables,
  logger: Logger,
): void {
  const render = createPartialRenderer(loadTemplates(uiCatalog, playbook))
  for (const [page, description] of descriptions) {
    if (description.faults.length === 0 && !page.contents.includes('<!--figures:')) continue
    const { report, faults } = collectFaults()
    const services = {
      findImage: imageFinder(contentCatalog, page, regions),
      variants: pictures.variantsFor(page, report),
      diagrams: diagrams.shownOn(page, description.diagrams, report),
      render,
      report,
    }
    page.contents = Buffer.from(renderPage(page.contents.toString(), description, services))
    for (const fault of faults) logFault(logger, page, fault)
  }
}
