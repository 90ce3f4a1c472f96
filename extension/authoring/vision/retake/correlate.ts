import type { Box, Size } from '../../../base/geometry/types'
import { resample, type Plane } from '../plane'

/** In levels of 255. What varies less than this is blank, and is like nothing. */
const MIN_DEVIATION = 1.5

/** A part of an image, with its mean taken off and its length made 1, so that neither theme nor contrast matters. */
export interface Pattern extends Size {
  values: Float32Array
  isBlank: boolean
}

export function patternOf(plane: Plane, box: Box, size: Size): Pattern {
  const { data } = resample(plane, box, size)
  const mean = data.reduce((sum, level) => sum + level, 0) / data.length
  const length = Math.sqrt(data.reduce((sum, level) => sum + (level - mean) ** 2, 0))
  const isBlank = length < MIN_DEVIATION * Math.sqrt(data.length)
  return { ...size, isBlank, values: Float32Array.from(data, (level) => (isBlank ? 0 : (level - mean) / length)) }
}

/** From 0 to 1, for two of one size. Light on dark is as like as dark on light. */
export function likenessOf(a: Pattern, b: Pattern): number {
  let sum = 0
  for (let index = 0; index < a.values.length; index++) sum += (a.values[index] ?? 0) * (b.values[index] ?? 0)
  return Math.abs(sum)
}

/** The likeness of a pattern to each place of a plane, by its top left corner. */
export function correlate({ values, width, height }: Pattern, plane: Plane): Size & { data: Float32Array } {
  const [across, down] = [Math.max(0, plane.width - width + 1), Math.max(0, plane.height - height + 1)]
  const data = new Float32Array(across * down)
  const levels = plane.data
  // Of each column of the window, and of their squares.
  const [sums, squares] = [new Float64Array(plane.width), new Float64Array(plane.width)]
  const addRow = (y: number, sign: number) => {
    for (let x = 0; x < plane.width; x++) {
      const level = levels[y * plane.width + x] ?? 0
      sums[x] = (sums[x] ?? 0) + sign * level
      squares[x] = (squares[x] ?? 0) + sign * level * level
    }
  }
  for (let y = 0; y < height - 1; y++) addRow(y, 1)
  for (let y = 0; y < down; y++) {
    addRow(y + height - 1, 1)
    for (let x = 1 - width, sum = 0, square = 0; x < across; x++) {
      sum += (sums[x + width - 1] ?? 0) - (x > 0 ? (sums[x - 1] ?? 0) : 0)
      square += (squares[x + width - 1] ?? 0) - (x > 0 ? (squares[x - 1] ?? 0) : 0)
      const spread = square - (sum * sum) / values.length
      if (x < 0 || spread < MIN_DEVIATION ** 2 * values.length) continue
      let product = 0
      for (let row = 0, index = 0; row < height; row++) {
        const start = (y + row) * plane.width + x
        for (let column = 0; column < width; column++) product += (values[index++] ?? 0) * (levels[start + column] ?? 0)
      }
      data[y * across + x] = Math.abs(product) / Math.sqrt(spread)
    }
    addRow(y, -1)
  }
  return { data, width: across, height: down }
}
