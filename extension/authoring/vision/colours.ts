import { clamp } from '../../base/geometry/clamp'
import type { Point } from '../../base/geometry/types'
import { BYTES_PER_PIXEL, type Pixels } from './pixels'
import { quantile } from './plane'

export type Colour = readonly [red: number, green: number, blue: number]

/** A point outside the image has the colour of the nearest pixel inside it. */
export function colourAt({ data, width, height }: Pixels, { x, y }: Point): Colour {
  const column = clamp(Math.floor(x), 0, width - 1)
  const row = clamp(Math.floor(y), 0, height - 1)
  const start = BYTES_PER_PIXEL * (row * width + column)
  return [data[start] ?? 0, data[start + 1] ?? 0, data[start + 2] ?? 0]
}

/** How much two colours differ, in levels. The channel that differs most counts. */
export function distanceOf(a: Colour, b: Colour): number {
  return Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]), Math.abs(a[2] - b[2]))
}

/** The median is taken of each channel separately. */
export function medianOf(colours: readonly Colour[]): Colour {
  const medianIn = (channel: number) => quantile(colours.map((colour) => colour[channel] ?? 0))
  return [medianIn(0), medianIn(1), medianIn(2)]
}
