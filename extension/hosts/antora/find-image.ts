import { readHeader } from '../../base/images/read-header'
import type { ImageHeader } from '../../base/images/types'
import type { FindImage } from '../../model/image'
import type { SiteRegions } from './site-regions'
import type { ContentCatalog, ContentFile } from './types'

const headers = new WeakMap<Buffer, ImageHeader>()

/** Resolves an image target for `page` as Antora's converter does. */
export function imageFinder(contentCatalog: ContentCatalog, page: ContentFile, regions?: SiteRegions): FindImage {
  const find = (target: string): ReturnType<FindImage> => {
    if (target.includes('://') || /^data:.*,/s.test(target)) return { kind: 'url', url: target }
    const file = contentCatalog.resolveResource(target, page.src, 'image', ['image'])
    if (!file || !file.out) return { kind: 'missing' }
    const header = headers.getOrInsertComputed(file.contents, () => readHeader(file.contents))
    const getStored = () => regions?.shapesOf(file)
    return { kind: 'file', contents: file.contents, url: urlFrom(page, file.out.path), getStored, ...header }
  }
  // Each feature asks for each image.
  const found = new Map<string, ReturnType<FindImage>>()
  return (target) => found.getOrInsertComputed(target, find)
}

/** The URL of a published file, as seen from `page`. */
export function urlFrom(page: Pick<ContentFile, 'out'>, outPath: string): string {
  const [from, to] = [(page.out?.path ?? '').split('/').slice(0, -1), outPath.split('/')]
  let shared = 0
  while (shared < Math.min(from.length, to.length - 1) && from[shared] === to[shared]) shared++
  return '../'.repeat(from.length - shared) + to.slice(shared).map(encodeURIComponent).join('/')
}
