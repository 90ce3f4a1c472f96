import { readFileSync, realpathSync, statSync } from 'node:fs'
import { sha256Of } from '../../regions/file/inspect-regions'
import { componentAround } from '../disk/paths'

/** The sets of identical files among images. Each has its files in one component, since versions repeat each other. */
export function findDuplicates(images: readonly string[]): string[][] {
  // A link is no copy.
  const files = [...new Map(images.toReversed().map((path) => [realpathSync(path), path])).values()].sort()
  return groupsOf(files, (path) => statSync(path).size).flatMap((sameSize) =>
    groupsOf(sameSize, (path) => `${sha256Of(readFileSync(path))} ${componentAround(path) ?? ''}`),
  )
}

/** Those with more than one. */
function groupsOf(paths: readonly string[], keyOf: (path: string) => string | number): string[][] {
  const groups = new Map<string | number, string[]>()
  for (const path of paths) {
    const key = keyOf(path)
    groups.getOrInsert(key, []).push(path)
  }
  return [...groups.values()].filter((group) => group.length > 1)
}
