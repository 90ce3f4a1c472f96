import { posix } from 'node:path'
import { linkOverlay } from '../ui/link-overlay'
import type { Playbook, Variables } from './types'

/** Gives the overlay's script and stylesheet to the pages that need them, and takes them from the others. */
export function linkPages({ contentCatalog, siteCatalog, playbook }: Variables): void {
  const link = (file: { contents?: Buffer }, rootPath: string) => {
    if (!file.contents?.includes('hotspots')) return
    const uiRootPath = rootPath + posix.resolve('/', playbook.ui.outputDir)
    file.contents = Buffer.from(linkOverlay(file.contents.toString(), uiRootPath.replace(/\/$/, '')))
  }
  for (const page of contentCatalog.getPages(({ out }) => out)) link(page, page.pub?.rootPath ?? sitePath(playbook))
  for (const file of siteCatalog.getFiles()) if (file.out?.path === '404.html') link(file, sitePath(playbook))
}

function sitePath({ site: { url = '' } }: Playbook): string {
  return (URL.canParse(url) ? new URL(url).pathname : url).replace(/\/$/, '')
}
