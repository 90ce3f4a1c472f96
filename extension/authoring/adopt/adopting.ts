import { DiskCache } from '../../base/cache/disk-cache'
import type { Manual } from '../content/manual'
import { userCacheOf } from '../disk/user-cache'

/** What one run of `adopt` works with. */
export interface Adopting {
  manual: Manual
  /** Holds what has been read from images, so that a run which was interrupted does not read them again. */
  cache: DiskCache
  writes: boolean
}

export function openReadingsCache(): DiskCache {
  return new DiskCache(userCacheOf('readings'))
}
