import type { Size } from '../../base/geometry/types'
import { toPixels } from '../../base/images/read-svg-size'
import { decodeText } from '../../base/text/decode-text'
import { readPrintWidth, readScale } from '../../features/pictures/plan/read-sizes'
import { attempt } from '../../model/fault'
import type { ImageFile } from '../../model/image'
import type { ImageUse } from '../../model/page'

/** Of asciidoctor-pdf's own theme on A4, in CSS pixels. */
const [PAGE_WIDTH, CONTENT_WIDTH] = [794, 665]

export const POINTS_A_PIXEL = 0.75

/** In CSS pixels. asciidoctor-pdf takes a pixel of an SVG image for a point, and lets one with no width fill the page. */
export function naturalSize({ size, format, drawing, contents }: ImageFile & { size: Size }): Size {
  if (format !== 'svg' || drawing || /<svg[^>]*\swidth=["'][\d.]+(?:pt|pc|in|cm|mm)/.test(decodeText(contents)))
    return size
  const stretch = size.isFluid ? CONTENT_WIDTH / size.width : 1 / POINTS_A_PIXEL
  return { width: size.width * stretch, height: size.height * stretch }
}

/** About how wide an image gets on paper, in CSS pixels. Markers are sized by it, so a miss only makes them a little off. */
export function printedWidth({ attributes, columns = 1 }: ImageUse, size: Size): number {
  const room = CONTENT_WIDTH / columns
  const leniently = <Value>(read: () => Value) => attempt(read, () => undefined)
  const scale = leniently(() => readScale(attributes)) ?? 1
  const length = leniently(() => readPrintWidth(attributes, size)) ?? attributes.width ?? ''
  const whole = length.endsWith('%') ? room : length.endsWith('vw') ? PAGE_WIDTH : undefined
  const width = whole ? (Number.parseFloat(length) * whole) / 100 : toPixels(length)
  return Math.max(16, Math.min(width || size.width * scale, whole ?? room))
}
