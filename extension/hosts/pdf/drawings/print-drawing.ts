import { round } from '../../../base/geometry/round'
import type { Size } from '../../../base/geometry/types'
import { rasterize } from '../../../base/images/rasterize'
import { readSvgSize } from '../../../base/images/read-svg-size'
import { PIXELS_ON_PAPER } from '../natural-size'
import { asVectors } from './as-vectors'

/** An SVG as asciidoctor-pdf draws it faithfully, in pixels of `size`: as vectors if it can, and else as a picture. */
export function printDrawing(svg: string, size: Size, idPrefix: string): string {
  return asVectors(svg, size, idPrefix) ?? asPicture(svg, size)
}

/** asciidoctor-pdf is slow to split off transparency, and paper is white. */
function asPicture(svg: string, { width, height }: Size): string {
  const own = readSvgSize(Buffer.from(svg))?.width ?? width
  const png = Buffer.from(rasterize(svg, (width * PIXELS_ON_PAPER) / own, '#fff'))
  const box = `x="0" y="0" width="${round(width)}" height="${round(height)}"`
  return `<image ${box} preserveAspectRatio="none" xlink:href="data:image/png;base64,${png.toString('base64')}"/>`
}
