import type { PageDescription } from '../model/page'
import { renderPage } from '../render-page'
import { createPartialRenderer } from '../ui/partials'
import { createImageFinder } from './find-image'
import { loadTemplates } from './load-templates'
import { logFault } from './log-fault'
import type { ContentFile, Logger, Variables } from './types'

/** Finishes the HTML of every described page, and logs its faults. */
export function renderPages(
  descriptions: ReadonlyMap<ContentFile, PageDescription>,
  { contentCatalog, uiCatalog, playbook }: Variables,
  logger: Logger,
): void {
  const render = createPartialRenderer(loadTemplates(uiCatalog, playbook))
  const imageFinderFor = createImageFinder(contentCatalog)
  for (const [page, description] of descriptions) {
    if (description.faults.length === 0 && !page.contents.includes('<!--figures:')) continue
    const { html, faults } = renderPage(page.contents.toString(), description, {
      findImage: imageFinderFor(page),
      render,
    })
    page.contents = Buffer.from(html)
    for (const fault of faults) logFault(logger, page, fault)
  }
}
