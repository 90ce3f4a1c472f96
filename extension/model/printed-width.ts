import type { Size } from '../base/geometry/types'
import { toPixels } from '../base/images/read-svg-size'
import { attempt } from './fault'
import type { ImageUse } from './page'
import { readPrintWidth, readScale } from './read-sizes'

/** Of asciidoctor-pdf's own theme on A4, in CSS pixels. */
export const PAGE = { width: 794, contentWidth: 665, contentHeight: 1000 }

/** About how wide an image gets on paper, in CSS pixels. Markers are sized by it, so a miss only makes them a little off. */
export function printedWidth({ attributes, columns = 1 }: ImageUse, size: Size): number {
  const room = PAGE.contentWidth / columns
  const scale = attempt(() => readScale(attributes)) ?? 1
  const length = attempt(() => readPrintWidth(attributes, size)) ?? attributes.width ?? ''
  const whole = length.endsWith('%') ? room : length.endsWith('vw') ? PAGE.width : undefined
  const width = whole ? (Number.parseFloat(length) * whole) / 100 : toPixels(length)
  return Math.max(
    16,
    Math.min(width || size.width * scale, whole ?? room, (PAGE.contentHeight * size.width) / size.height),
  )
}
