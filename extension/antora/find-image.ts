import { readSize } from '../images/read-size'
import type { FindImage, ImageFile } from '../model/image'
import type { ContentCatalog, ContentFile } from './types'

/** Makes, for a page, the function that resolves an image target as Antora's converter does. */
export function createImageFinder(contentCatalog: ContentCatalog): (page: ContentFile) => FindImage {
  const images = new Map<ContentFile, ImageFile>()
  return (page) => (target) => {
    if (target.includes('://') || /^data:.*,/s.test(target)) return { kind: 'url' }
    const file = contentCatalog.resolveResource(target, page.src, 'image', ['image'])
    if (!file) return { kind: 'missing' }
    const image = images.get(file) ?? { kind: 'file', contents: file.contents, size: readSize(file.contents) }
    images.set(file, image)
    return image
  }
}
