import { clamp } from '../../base/geometry/clamp'
import type { Box, Size } from '../../base/geometry/types'
import { BYTES_PER_PIXEL, MAX_LEVEL, type Pixels } from './pixels'

/** How much each channel adds to lightness, in 256ths. These are the weights of the ITU-R BT.601 standard. */
const LUMA = { red: 77, green: 150, blue: 29 }

/** One level from 0 to 255 for each pixel. */
export interface Plane extends Size {
  data: Uint8Array
}

export type Channel = (red: number, green: number, blue: number) => number

export const lightness: Channel = (red, green, blue) => (LUMA.red * red + LUMA.green * green + LUMA.blue * blue) >> 8
/** How colourful a pixel is. It is 0 for black, grey and white. */
export const chroma: Channel = (red, green, blue) => Math.max(red, green, blue) - Math.min(red, green, blue)

export function planeOf({ data, width, height }: Pixels, channel: Channel): Plane {
  const levels = new Uint8Array(width * height)
  for (let pixel = 0; pixel < levels.length; pixel++) {
    const start = BYTES_PER_PIXEL * pixel
    levels[pixel] = channel(data[start] ?? 0, data[start + 1] ?? 0, data[start + 2] ?? 0)
  }
  return { data: levels, width, height }
}

export function inverted(plane: Plane): Plane {
  const data = new Uint8Array(plane.data.length)
  for (let pixel = 0; pixel < data.length; pixel++) data[pixel] = MAX_LEVEL - (plane.data[pixel] ?? 0)
  return { ...plane, data }
}

/** A part of a plane at another size. Where `box` reaches outside the plane, the outermost pixels are repeated. */
export function resample(plane: Plane, box: Box, { width, height }: Size): Plane {
  const across = tapsOf(box.x, box.width, width, plane.width)
  const down = tapsOf(box.y, box.height, height, plane.height)
  const left = across[0]?.first ?? 0
  const right = (across.at(-1)?.first ?? 0) + (across.at(-1)?.weights.length ?? 0)
  const data = new Uint8Array(width * height)
  const row = new Float32Array(plane.width)
  for (const [y, { first, weights }] of down.entries()) {
    row.fill(0, left, right)
    for (const [tap, weight] of weights.entries()) {
      const start = (first + tap) * plane.width
      for (let x = left; x < right; x++) row[x] = (row[x] ?? 0) + weight * (plane.data[start + x] ?? 0)
    }
    for (let x = 0; x < width; x++) {
      const taps = across[x] ?? { first: 0, weights: [] }
      // Storing the sum cuts off its fraction, so starting at a half rounds it.
      let sum = 0.5
      for (let tap = 0; tap < taps.weights.length; tap++) sum += (taps.weights[tap] ?? 0) * (row[taps.first + tap] ?? 0)
      data[y * width + x] = sum
    }
  }
  return { data, width, height }
}

/** For each new pixel, the old pixels that it mixes. This is a triangle filter, which is widened for shrinking. */
function tapsOf(start: number, length: number, count: number, limit: number): { first: number; weights: number[] }[] {
  const step = length / count
  const reach = Math.max(step, 1)
  return Array.from({ length: count }, (_, index) => {
    const middle = clamp(start + (index + 0.5) * step - 0.5, 0, limit - 1)
    const first = Math.max(0, Math.ceil(middle - reach))
    const last = Math.min(limit - 1, Math.floor(middle + reach))
    const weights: number[] = []
    for (let at = first; at <= last; at++) weights.push(1 - Math.abs(at - middle) / reach)
    const total = weights.reduce((sum, weight) => sum + weight)
    return { first, weights: weights.map((weight) => weight / total) }
  })
}

/** The value that `share` of the values are below: by default the median. It is NaN if there are no values. */
export function quantile(values: Iterable<number>, share = 0.5): number {
  const sorted = Float64Array.from(values).sort()
  return sorted[Math.floor(share * (sorted.length - 1) + 0.5)] ?? NaN
}
