import { posix } from 'node:path'
import type { FindText } from '../model/diagram'
import { decodeText } from '../text/decode-text'
import type { ContentBucket, ContentCatalog, ContentFile } from './types'

/** Finds text files for the diagrams of `page` among the content sources. It never looks at the machine's disk. */
export function textFinder(
  contentCatalog: ContentCatalog,
  buckets: readonly ContentBucket[],
  page: ContentFile,
): FindText {
  return (target, from) => {
    // A file that Antora dropped has a path but no component.
    const context = { ...page.src, ...from }
    const path = posix.join(posix.dirname(context.path), target).normalize()
    const bucket = buckets.find(({ name, version }) => name === context.component && version === context.version)
    const byPath = () => bucket?.files.find(({ src }) => src.path.normalize() === path)
    const family = context.family === 'page' ? 'partial' : context.family
    const byId = () =>
      contentCatalog.resolveResource(target, context, family, ['partial', 'example', 'attachment', 'image'])
    const file = /[$:]/.test(target) ? byId() : (byPath() ?? byId())
    return file ? { text: decodeText(file.contents), file: file.src } : undefined
  }
}
