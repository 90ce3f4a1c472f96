import { round } from '../geometry/round'
import type { StartTag } from '../html/start-tag'
import type { ImageSize } from './types'

/** Without a viewBox, an inline SVG is cropped where an image would be scaled. */
export function ensureViewBox(tag: StartTag, size: ImageSize | undefined): void {
  if (tag.name === 'svg' && size && tag.get('viewBox') === undefined) {
    tag.set('viewBox', `0 0 ${round(size.width)} ${round(size.height)}`)
  }
}
