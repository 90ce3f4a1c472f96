import type { Size } from '../../base/geometry/types'
import { findSvgRoot } from '../../base/images/read-svg-size'
import { decodeText } from '../../base/text/decode-text'
import type { ImageFile } from '../../model/image'
import { PAGE } from '../../model/printed-width'

export const POINTS_A_PIXEL = 0.75
/** A picture has this many for each CSS pixel, which makes 288 to the inch. */
export const PIXELS_ON_PAPER = 3

/**
 * In CSS pixels. In an SVG image, asciidoctor-pdf takes a length in no unit or in ems for points, and one in percent
 * for a share of the page. With no length at all, the image fills the page.
 */
export function naturalSize({ size, format, drawing, contents }: ImageFile & { size: Size }): Size {
  if (format !== 'svg' || drawing) return size
  const root = findSvgRoot(decodeText(contents))
  const length = (root?.get('width') ?? root?.get('height') ?? '').trim()
  if (/(?:px|pt|pc|in|cm|mm)$/.test(length)) return size
  const share = /^[\d.]+%$/.test(root?.get('width') ?? '') ? Number.parseFloat(length) / 100 : 1
  const stretch = size.isFluid ? (PAGE.contentWidth * share) / size.width : 1 / POINTS_A_PIXEL
  return { width: size.width * stretch, height: size.height * stretch }
}
