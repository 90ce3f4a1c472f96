import { posix } from 'node:path'
import { StartTag } from '../../../extension/html/start-tag'
import { readSize } from '../../../extension/images/read-size'
import { reserveSpace } from '../../../extension/images/reserve-space'
import type { UiModel } from '../ui-model'

const imagesByCatalog = new WeakMap<object, Map<string | undefined, Buffer>>()

/** Keeps the page still while its images load, on a site where the extension has not seen to that. */
export function reserveImageSpace(html: string, { page, contentCatalog }: UiModel): string {
  return html.replace(/<img src="([^"]+)"(?![^<>]*aspect-ratio)[^<>]*>/g, (source, src: string) => {
    const images =
      imagesByCatalog.get(contentCatalog) ??
      new Map(contentCatalog.findBy({ family: 'image' }).map(({ pub, contents }) => [pub?.url, contents]))
    imagesByCatalog.set(contentCatalog, images)
    const contents = images.get(posix.join(page.url?.replace(/[^/]*$/, '') ?? '/', src))
    const size = contents && readSize(contents)
    const tag = StartTag.read(source)
    if (!size || !tag) return source
    reserveSpace(tag, size)
    return tag.toString()
  })
}
