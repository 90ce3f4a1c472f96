import { homedir } from 'node:os'
import { join } from 'node:path'
import { DiskCache } from '../../base/cache/disk-cache'
import type { Manual } from '../content/manual'

/** What one run of `adopt` works with. */
export interface Adopting {
  manual: Manual
  /** Holds what has been read from images, so that a run which was interrupted does not read them again. */
  cache: DiskCache
  writes: boolean
}

/** It lies among the user's caches, since a manual need not have a playbook, and nothing is to show up in its git status. */
export function openReadingsCache({ env, platform }: Pick<NodeJS.Process, 'env' | 'platform'> = process): DiskCache {
  const usual = platform === 'darwin' ? join(homedir(), 'Library', 'Caches') : join(homedir(), '.cache')
  const caches = [env.XDG_CACHE_HOME, env.LOCALAPPDATA].find(Boolean) ?? usual
  return new DiskCache(join(caches, 'antora-figures', 'readings'))
}
