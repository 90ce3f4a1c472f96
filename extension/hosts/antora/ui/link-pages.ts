import { posix } from 'node:path'
import { inlineImageStyles } from '../../../base/ui/inline-image-styles'
import { linkOverlay } from '../../../base/ui/link-overlay'
import { usesHotspots } from '../../../base/ui/needs'
import { IMAGE_STYLESHEET } from '../../../base/ui/overlay-files'
import type { Playbook, SiteFile, Variables } from '../types'

/** What the article of a page needs. It is found before the page is composed, when there is far less to read. */
export interface PageNeeds {
  overlay: boolean
  imageStyles: boolean
}

/** Gives our script and styles to the pages that need them, and takes them from the others. */
export function linkPages(
  { contentCatalog, siteCatalog, uiCatalog, playbook }: Variables,
  needsByPage: ReadonlyMap<SiteFile, PageNeeds>,
): void {
  const imageStyles = String(
    uiCatalog.findByType('asset').find(({ path }) => path === IMAGE_STYLESHEET)?.contents ?? '',
  )
  const link = (file: SiteFile, rootPath: string) => {
    const needs = needsByPage.get(file)
    if (!Buffer.isBuffer(file.contents) || !(needs?.imageStyles || file.contents.includes('hotspots'))) return
    const uiRootPath = (rootPath + posix.resolve('/', playbook.ui.outputDir)).replace(/\/$/, '')
    const composed = file.contents.toString()
    // Another extension may have copied a figure here, and a layout may have left the article out.
    const hasHotspots = needs?.overlay ? composed.includes('has-hotspots') : usesHotspots(composed)
    const html = linkOverlay(composed, uiRootPath, hasHotspots)
    file.contents = Buffer.from(needs?.imageStyles ? inlineImageStyles(html, imageStyles) : html)
  }
  for (const page of contentCatalog.getPages(({ out }) => out)) link(page, page.pub?.rootPath ?? sitePath(playbook))
  for (const file of siteCatalog.getFiles()) if (file.out?.path === '404.html') link(file, sitePath(playbook))
}

function sitePath({ site: { url = '' } }: Playbook): string {
  return (URL.canParse(url) ? new URL(url).pathname : url).replace(/\/$/, '')
}
