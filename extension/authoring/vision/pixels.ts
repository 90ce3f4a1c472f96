import type { Size } from '../../base/geometry/types'

/** An opaque image, with four bytes for each pixel, as a canvas gives it. */
export interface Pixels extends Size {
  data: Uint8Array | Uint8ClampedArray
}

/** Between two pixels, by their index: the greatest difference of a channel, in levels of 255. */
export function differenceOf({ data }: Pixels, a: number, b: number): number {
  const [i, j] = [a * 4, b * 4]
  return Math.max(
    Math.abs((data[i] ?? 0) - (data[j] ?? 0)),
    Math.abs((data[i + 1] ?? 0) - (data[j + 1] ?? 0)),
    Math.abs((data[i + 2] ?? 0) - (data[j + 2] ?? 0)),
  )
}
