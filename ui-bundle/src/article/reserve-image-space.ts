import { posix } from 'node:path'
import { parseDimension } from '../../../extension/base/html/dimension'
import type { Markup } from '../../../extension/base/html/markup'
import type { StartTag } from '../../../extension/base/html/start-tag'
import { readHeader } from '../../../extension/base/images/read-header'
import { reserveSpace } from '../../../extension/base/images/reserve-space'
import { ICON_SIZE } from '../icon-size'
import type { UiModel } from '../ui-model'

const imagesByCatalog = new WeakMap<object, Map<string | undefined, Buffer>>()

/** Keeps the page still while its images load, also on a site without the extension. It marks those of an icon's size. */
export function reserveImageSpace(article: Markup, model: UiModel): void {
  for (const { tag } of article.named('img')) {
    const contents = findImage(tag.getText('src') ?? '', model)
    const size = contents && readHeader(contents).size
    if (!size) continue
    // The stylesheet lets the width decide, so that an image keeps its proportions when it shrinks.
    const height = parseDimension(tag.get('height'))
    if (height?.unit === 'px' && !parseDimension(tag.get('width')))
      tag.set('width', Math.round((height.value * size.width) / size.height))
    reserveSpace(tag, size)
    if (isIcon(tag)) tag.set('data-icon', '')
  }
}

function isIcon(tag: StartTag): boolean {
  return ['width', 'height'].every((name) => {
    const length = parseDimension(tag.get(name))
    return length?.unit === 'px' && length.value < ICON_SIZE
  })
}

function findImage(src: string, { page, contentCatalog }: UiModel): Buffer | undefined {
  let images = imagesByCatalog.get(contentCatalog)
  if (!images) {
    images = new Map(contentCatalog.findBy({ family: 'image' }).map(({ pub, contents }) => [pub?.url, contents]))
    imagesByCatalog.set(contentCatalog, images)
  }
  return images.get(posix.join(page.url?.replace(/[^/]*$/, '') ?? '/', src))
}
