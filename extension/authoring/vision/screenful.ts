import type { Size } from '../../base/geometry/types'

/** A screen is at most this many times as high as it is wide. A phone is higher, and is treated as a long page. */
const MAX_SCREEN_ASPECT = 0.8

/** How many pixels of an image fit on its screen. The size of text goes by that, and not by how far a page scrolls. */
export function screenfulOf({ width, height }: Size): number {
  return width * Math.min(height, MAX_SCREEN_ASPECT * width)
}
