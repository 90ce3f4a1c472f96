import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { DiskCache } from '../cache/disk-cache'
import type { Playbook } from './types'

// The two packages by which Antora finds its own cache. Neither has declarations.
const load = createRequire(__filename)
const expandPath = load('@antora/expand-path-helper') as (path: string, context: { dot?: string }) => string
const userCacheOf = load('cache-directory') as (application: string) => string | null

/** A path in the playbook, read as Antora reads its own. */
export function fromPlaybook(path: string, { dir }: Playbook): string {
  return expandPath(path, { dot: dir })
}

export function openCache(playbook: Playbook): DiskCache {
  const { cacheDir } = playbook.runtime
  const base = cacheDir ? fromPlaybook(cacheDir, playbook) : (userCacheOf('antora') ?? resolve('.antora', 'cache'))
  return new DiskCache(join(base, 'figures'))
}
