import { holds, middleOf, WHOLE } from '../../../base/geometry/boxes'
import { round } from '../../../base/geometry/round'
import type { Point, Size } from '../../../base/geometry/types'
import { escapeText } from '../../../base/html/escape'
import { ASCENT, DESCENT } from '../../../base/text/measure-text'
import { attempt } from '../../../model/fault'
import { readGeometry } from '../../../regions/parts/read-geometry'

/** What Helvetica has in any PDF. Other text gets the theme's font, which asciidoctor-pdf takes for an unknown one. */
const IN_HELVETICA = /^[ -~\u00a0-\u00ff€‘’“”•–—…™]*$/

/**
 * The words of a drawing as text that does not show, in pixels of `size`. Its letters are printed as outlines, since
 * asciidoctor-pdf has other fonts, and this is what a reader finds, selects and copies.
 */
export function textLayer(svg: string, own: Size, size: Size): string {
  const strokes = attempt(() => readGeometry(svg, own, { onlyTexts: true })) ?? []
  const inPixels = ({ x, y }: Point) => ({ x: (x * size.width) / 100, y: (y * size.height) / 100 })
  return strokes
    .filter(({ box }) => holds(WHOLE, middleOf(box)))
    .map(({ text = '', points }) => {
      const [topLeft, topRight, , bottomLeft] = points.map(inPixels)
      return topLeft && topRight && bottomLeft ? hiddenText(text, topLeft, topRight, bottomLeft) : ''
    })
    .join('')
}

/** It fills the box that has these corners. */
export function hiddenText(text: string, topLeft: Point, topRight: Point, bottomLeft: Point): string {
  const words = text.replace(/\s+/g, ' ').trim()
  const along = { x: topRight.x - topLeft.x, y: topRight.y - topLeft.y }
  const width = round(Math.hypot(along.x, along.y))
  const size = round(Math.hypot(bottomLeft.x - topLeft.x, bottomLeft.y - topLeft.y) / (ASCENT + DESCENT))
  // Stretching text that has no width would divide by zero.
  if (!/[\p{L}\p{N}\p{P}\p{Sm}]/u.test(words) || width === 0 || size === 0) return ''
  const angle = round((Math.atan2(along.y, along.x) * 180) / Math.PI)
  const place = `transform="translate(${round(topLeft.x)} ${round(topLeft.y)}) rotate(${angle})" x="0" y="${round(size * ASCENT)}"`
  const font = `font-family="${IN_HELVETICA.test(words) ? 'Helvetica' : 'theme'}" font-size="${size}"`
  return `<text ${place} ${font} textLength="${width}" lengthAdjust="spacingAndGlyphs" fill="none">${escapeText(words)}</text>`
}
