import { posix } from 'node:path'
import { decodeText } from '../../base/text/decode-text'
import type { FindText } from '../../model/diagram'
import type { ContentBucket, ContentCatalog, ContentFile } from './types'

const indexes = new WeakMap<ContentBucket, Map<string, ContentFile>>()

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
    const byPath = () => bucket && filesByPathOf(bucket).get(path)
    const family = context.family === 'page' ? 'partial' : context.family
    // macOS may store a name with its accents decomposed, and keyboards type them composed.
    const byId = () =>
      [target, target.normalize('NFC'), target.normalize('NFD')]
        .map((id) => contentCatalog.resolveResource(id, context, family, ['partial', 'example', 'attachment', 'image']))
        .find(Boolean)
    const file = /[$:]/.test(target) ? byId() : (byPath() ?? byId())
    return file ? { text: decodeText(file.contents), contents: file.contents, file: file.src } : undefined
  }
}

function filesByPathOf(bucket: ContentBucket): Map<string, ContentFile> {
  return indexes.getOrInsertComputed(
    bucket,
    () => new Map(bucket.files.map((file) => [file.src.path.normalize(), file])),
  )
}
