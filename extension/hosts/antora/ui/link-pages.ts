import { posix } from 'node:path'
import { inlineImageStyles } from '../../../base/ui/inline-image-styles'
import { linkOverlay } from '../../../base/ui/link-overlay'
import { needsImageStyles } from '../../../base/ui/needs'
import { IMAGE_STYLESHEET } from '../../../base/ui/overlay-files'
import type { PageDescription } from '../../../model/page'
import type { Playbook, SiteFile, Variables } from '../types'

/** Gives our script and styles to the pages that need them, and takes them from the others. */
export function linkPages(
  { contentCatalog, siteCatalog, uiCatalog, playbook }: Variables,
  descriptions: ReadonlyMap<SiteFile, PageDescription>,
): void {
  const imageStyles = String(
    uiCatalog.findByType('asset').find(({ path }) => path === IMAGE_STYLESHEET)?.contents ?? '',
  )
  const link = (file: SiteFile, rootPath: string) => {
    const hasImages = Boolean(descriptions.get(file)?.images.length)
    if (!file.contents || !(hasImages || file.contents.includes('hotspots'))) return
    const uiRootPath = (rootPath + posix.resolve('/', playbook.ui.outputDir)).replace(/\/$/, '')
    const html = linkOverlay(file.contents.toString(), uiRootPath)
    file.contents = Buffer.from(hasImages && needsImageStyles(html) ? inlineImageStyles(html, imageStyles) : html)
  }
  for (const page of contentCatalog.getPages(({ out }) => out)) link(page, page.pub?.rootPath ?? sitePath(playbook))
  for (const file of siteCatalog.getFiles()) if (file.out?.path === '404.html') link(file, sitePath(playbook))
}

function sitePath({ site: { url = '' } }: Playbook): string {
  return (URL.canParse(url) ? new URL(url).pathname : url).replace(/\/$/, '')
}
