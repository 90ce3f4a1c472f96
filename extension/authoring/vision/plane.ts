import { clamp } from '../../base/geometry/clamp'
import type { Box, Size } from '../../base/geometry/types'
import type { Pixels } from './pixels'

/** One level from 0 to 255 for each pixel. */
export interface Plane extends Size {
  data: Uint8Array
}

export type Channel = (red: number, green: number, blue: number) => number

export const lightness: Channel = (red, green, blue) => (77 * red + 150 * green + 29 * blue) >> 8
export const chroma: Channel = (red, green, blue) => Math.max(red, green, blue) - Math.min(red, green, blue)

export function planeOf({ data, width, height }: Pixels, channel: Channel): Plane {
  const levels = new Uint8Array(width * height)
  for (let pixel = 0; pixel < levels.length; pixel++)
    levels[pixel] = channel(data[4 * pixel] ?? 0, data[4 * pixel + 1] ?? 0, data[4 * pixel + 2] ?? 0)
  return { data: levels, width, height }
}

export function inverted(plane: Plane): Plane {
  const data = new Uint8Array(plane.data.length)
  for (let pixel = 0; pixel < data.length; pixel++) data[pixel] = 255 - (plane.data[pixel] ?? 0)
  return { ...plane, data }
}

/** A part of a plane at another size. Beyond the edge, the edge goes on. */
export function resample(plane: Plane, box: Box, { width, height }: Size): Plane {
  const [across, down] = [tapsOf(box.x, box.width, width, plane.width), tapsOf(box.y, box.height, height, plane.height)]
  const [left, right] = [across[0]?.first ?? 0, (across.at(-1)?.first ?? 0) + (across.at(-1)?.weights.length ?? 0)]
  const [data, row] = [new Uint8Array(width * height), new Float32Array(plane.width)]
  for (const [y, { first, weights }] of down.entries()) {
    row.fill(0, left, right)
    for (const [tap, weight] of weights.entries()) {
      const start = (first + tap) * plane.width
      for (let x = left; x < right; x++) row[x] = (row[x] ?? 0) + weight * (plane.data[start + x] ?? 0)
    }
    for (let x = 0; x < width; x++) {
      const taps = across[x] ?? { first: 0, weights: [] }
      let sum = 0.5
      for (let tap = 0; tap < taps.weights.length; tap++) sum += (taps.weights[tap] ?? 0) * (row[taps.first + tap] ?? 0)
      data[y * width + x] = sum
    }
  }
  return { data, width, height }
}

/** A triangle filter, which is as wide as the step when it shrinks. */
function tapsOf(start: number, length: number, count: number, limit: number): { first: number; weights: number[] }[] {
  const step = length / count
  const reach = Math.max(step, 1)
  return Array.from({ length: count }, (_, index) => {
    const middle = clamp(start + (index + 0.5) * step - 0.5, 0, limit - 1)
    const [first, last] = [Math.max(0, Math.ceil(middle - reach)), Math.min(limit - 1, Math.floor(middle + reach))]
    const weights: number[] = []
    for (let at = first; at <= last; at++) weights.push(1 - Math.abs(at - middle) / reach)
    const total = weights.reduce((sum, weight) => sum + weight)
    return { first, weights: weights.map((weight) => weight / total) }
  })
}

/** The level or value that this share of them is below. */
export function quantile(values: Iterable<number>, share = 0.5): number {
  const sorted = Float64Array.from(values).sort()
  return sorted[Math.floor(share * (sorted.length - 1) + 0.5)] ?? NaN
}
