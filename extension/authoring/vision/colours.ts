import { clamp } from '../../base/geometry/clamp'
import type { Point } from '../../base/geometry/types'
import type { Pixels } from './pixels'
import { quantile } from './plane'

export type Colour = readonly [red: number, green: number, blue: number]

/** Beyond the edge, the edge goes on. */
export function colourAt({ data, width, height }: Pixels, { x, y }: Point): Colour {
  const [column, row] = [clamp(Math.floor(x), 0, width - 1), clamp(Math.floor(y), 0, height - 1)]
  const start = 4 * (row * width + column)
  return [data[start] ?? 0, data[start + 1] ?? 0, data[start + 2] ?? 0]
}

/** In levels of 255: the greatest difference of a channel. */
export function distanceOf(a: Colour, b: Colour): number {
  return Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]), Math.abs(a[2] - b[2]))
}

export function medianOf(colours: readonly Colour[]): Colour {
  const [red = 0, green = 0, blue = 0] = [0, 1, 2].map((channel) => quantile(colours.map((it) => it[channel] ?? 0)))
  return [red, green, blue]
}
