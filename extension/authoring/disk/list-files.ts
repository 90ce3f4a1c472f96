import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { boundOf, isUnder } from './paths'

export interface FolderListing {
  /** Each has the path by which it was reached, so one file may come twice. */
  files: { path: string; isLink: boolean }[]
  /** Files whose name starts with a dot, which Antora does not read. */
  hidden: string[]
  /** Links to folders beyond the repository, which are not followed. */
  leadingOut: string[]
}

/** The files in and below a folder. It follows links to folders as a build does, but only within the repository. */
export function listFiles(top: string, { isDeep = true } = {}): FolderListing {
  const listing: FolderListing = { files: [], hidden: [], leadingOut: [] }
  const visit = (folder: string, around: readonly string[]) => {
    const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => a.name.localeCompare(b.name, 'en'))
    const folders: { path: string; isLink: boolean }[] = []
    for (const entry of entries) {
      const found = { path: join(folder, entry.name), isLink: entry.isSymbolicLink() }
      const kind = found.isLink ? statOf(found.path) : entry
      if (kind?.isDirectory()) folders.push(found)
      else if (kind?.isFile() && entry.name.startsWith('.')) listing.hidden.push(found.path)
      else if (kind?.isFile()) listing.files.push(found)
    }
    for (const { path, isLink } of isDeep ? folders : []) {
      if (isSkippedFolder(path)) continue
      const real = realpathSync(path)
      const isLoop = isLink && around.some((outer) => isUnder(real, outer))
      if (isLink && !isUnder(around[0] ?? '', real) && !isUnder(boundOf(folder), real)) listing.leadingOut.push(path)
      else if (!isLoop) visit(path, [...around, real])
    }
  }
  visit(top, [realpathSync(top)])
  return listing
}

/** Undefined for a link that leads nowhere, or in a circle. */
function statOf(path: string) {
  try {
    return statSync(path)
  } catch {
    return undefined
  }
}

/** Hidden folders, packages, and the images of a built site. */
function isSkippedFolder(path: string): boolean {
  const name = basename(path)
  return /^(?:\.|node_modules$)/.test(name) || (/^_(?:images|figures)$/.test(name) && isOfBuiltSite(dirname(path)))
}

/** A module's pages lie there, or the UI's folder above its component, version and module. */
function isOfBuiltSite(folder: string): boolean {
  const hasUi = ['.', '..', '../..', '../../..'].some((up) => existsSync(join(folder, up, '_')))
  return hasUi || readdirSync(folder).some((name) => name.endsWith('.html'))
}
