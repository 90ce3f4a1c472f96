import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { DiskCache } from '../cache/disk-cache'
import type { Playbook } from './types'

// The two packages by which Antora finds its own cache. Neither has declarations.
const load = createRequire(__filename)
const expandPath = load('@antora/expand-path-helper') as (path: string, context: { dot?: string }) => string
const userCacheOf = load('cache-directory') as (application: string) => string | null

export function openCache({ dir, runtime }: Playbook): DiskCache {
  const base = runtime.cacheDir
    ? expandPath(runtime.cacheDir, { dot: dir })
    : (userCacheOf('antora') ?? resolve('.antora', 'cache'))
  return new DiskCache(join(base, 'figures'))
}
