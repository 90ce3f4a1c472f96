import { join, resolve } from 'node:path'
import { DiskCache } from '../../base/cache/disk-cache'
import { lazily } from '../../base/lazily'
import { fromPlaybook } from './playbook-paths'
import type { Playbook } from './types'

/** The package by which Antora finds its own cache. */
const loadUserCache = lazily<(application: string) => string | null>(__dirname, 'cache-directory')

export function openCache(playbook: Pick<Playbook, 'dir' | 'runtime'>): DiskCache {
  const { cacheDir } = playbook.runtime
  const base = cacheDir ? fromPlaybook(cacheDir, playbook) : (loadUserCache()('antora') ?? resolve('.antora', 'cache'))
  return new DiskCache(join(base, 'figures'))
}
