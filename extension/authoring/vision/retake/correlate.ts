import type { Box, Size } from '../../../base/geometry/types'
import { resample, type Plane } from '../plane'

/** An area whose standard deviation is below this many levels is blank. It matches nothing, as it has only noise. */
const MIN_DEVIATION = 1.5

/** A part of an image. Its values have the mean 0 and the vector length 1, so brightness and contrast do not matter. */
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

/** How alike two patterns of one size are, from 0 to 1. The sign is dropped, so a dark theme matches a light one. */
export function likenessOf(a: Pattern, b: Pattern): number {
  let sum = 0
  for (let index = 0; index < a.values.length; index++) sum += (a.values[index] ?? 0) * (b.values[index] ?? 0)
  return Math.abs(sum)
}

/** The likeness of a pattern to each place of a plane, by its top left corner. */
export function correlate({ values, width, height }: Pattern, plane: Plane): Size & { data: Float32Array } {
  const across = Math.max(0, plane.width - width + 1)
  const down = Math.max(0, plane.height - height + 1)
  const data = new Float32Array(across * down)
  const levels = plane.data
  // For each column, these hold the sum of the levels in the rows that the pattern covers, and of their squares.
  const sums = new Float64Array(plane.width)
  const squares = new Float64Array(plane.width)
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
    let sum = 0
    let square = 0
    for (let x = 1 - width; x < across; x++) {
      sum += (sums[x + width - 1] ?? 0) - (x > 0 ? (sums[x - 1] ?? 0) : 0)
      square += (squares[x + width - 1] ?? 0) - (x > 0 ? (squares[x - 1] ?? 0) : 0)
      const spread = square - (sum * sum) / values.length
      if (x < 0 || spread < MIN_DEVIATION ** 2 * values.length) continue
      let product = 0
      let index = 0
      for (let row = 0; row < height; row++) {
        const start = (y + row) * plane.width + x
        for (let column = 0; column < width; column++) product += (values[index++] ?? 0) * (levels[start + column] ?? 0)
      }
      data[y * across + x] = Math.abs(product) / Math.sqrt(spread)
    }
    addRow(y, -1)
  }
  return { data, width: across, height: down }
}
