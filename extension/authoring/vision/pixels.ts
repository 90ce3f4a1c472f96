import type { Size } from '../../base/geometry/types'

/** A pixel has one byte each for red, green, blue and opacity. */
export const BYTES_PER_PIXEL = 4
/** The value of one channel is called its level. Levels go from 0 to this one. */
export const MAX_LEVEL = 255

/** An opaque image, with four bytes for each pixel, as a canvas gives it. */
export interface Pixels extends Size {
  data: Uint8Array | Uint8ClampedArray
}

/** How much the pixels with the indexes `a` and `b` differ, in levels. The channel that differs most counts. */
export function differenceOf({ data }: Pixels, a: number, b: number): number {
  const i = a * BYTES_PER_PIXEL
  const j = b * BYTES_PER_PIXEL
  return Math.max(
    Math.abs((data[i] ?? 0) - (data[j] ?? 0)),
    Math.abs((data[i + 1] ?? 0) - (data[j + 1] ?? 0)),
    Math.abs((data[i + 2] ?? 0) - (data[j + 2] ?? 0)),
  )
}
