import { round } from '../../../extension/base/geometry/round'
import { readHeader } from '../../../extension/base/images/read-header'
import { findResource } from '../find-resource'
import type { HelperOptions } from '../ui-model'

/** The style that gives the logo its shape before it has loaded. A file of the UI cannot be read, and gets none. */
export default function logoSize({ data }: HelperOptions): string | undefined {
  const image = findResource(String(data.root.site.keys.logo), 'image', data.root)
  const size = image && readHeader(image.contents).size
  return size && `aspect-ratio:${round(size.width / size.height)}`
}
