import { boxAround } from '../../../base/geometry/boxes'
import { clamp } from '../../../base/geometry/clamp'
import type { Box, Point } from '../../../base/geometry/types'

/** In pixels, as `css/marks.css` and the partial draw an arrow. Its length is a share of the image's width, within limits. */
export const ARROW = { share: 0.08, minLength: 32, maxLength: 56, gap: 4, headLength: 12, headWidth: 12, halo: 3 }

export function arrowLength(imageWidth: number): number {
  return clamp(imageWidth * ARROW.share, ARROW.minLength, ARROW.maxLength)
}

/** The point `way` pixels from the tip, towards the tail. */
export function alongArrow(tip: Point, angle: number, way: number): Point {
  const radians = (angle * Math.PI) / 180
  return { x: tip.x + way * Math.cos(radians), y: tip.y + way * Math.sin(radians) }
}

/** Small squares that cover an arrow and its halo, from its head to its tail. */
export function coverOf(tip: Point, angle: number, length: number): Box[] {
  const side = ARROW.headWidth + ARROW.halo
  const first = ARROW.gap + side / 2
  const last = length + ARROW.halo - side / 2
  const count = Math.ceil((last - first) / (side / 2))
  return Array.from({ length: count + 1 }, (_, step) =>
    boxAround(alongArrow(tip, angle, first + ((last - first) * step) / count), { width: side, height: side }),
  )
}
