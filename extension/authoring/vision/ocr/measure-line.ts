import type { Box } from '../../../base/geometry/types'
import { quantile, resample, type Plane } from '../plane'
import { inkLevelOf } from './ink-level'

/** A pixel is ink if it has more than this share of the line's full contrast. It is below half, to keep thin strokes. */
const MIN_INK_STRENGTH = 0.4
/** This share of a line's columns end on its baseline or above. It is over half, since a "T" or an "r" ends higher. */
const BASELINE_SHARE = 0.6
/** This share of the columns of a line reach its top, at least. They are those of capitals and tall letters. */
const TALL_SHARE = 0.04

/** How a line is set. Its box says less, because that also holds the tail of a "g" or an icon. */
export interface LineMeasures {
  /** The level of its letters. */
  ink: number
  /** The first row of pixels below its letters, apart from their tails. */
  baseline: number
  /** How high its tall letters stand on the baseline, in pixels. */
  ascent: number
  /** From left to right. Letters that touch are one. */
  glyphs: Box[]
}

export function measureLine(plane: Plane, line: Box): LineMeasures {
  const rowAt = (y: number) => resample(plane, { ...line, y, height: 1 }, { width: line.width, height: 1 }).data
  const ground = quantile([...rowAt(line.y - 1), ...rowAt(line.y + line.height)])
  const { data } = resample(plane, line, line)
  const ink = inkLevelOf(data, ground)
  const isInk = (x: number, y: number) => ((data[y * line.width + x] ?? 0) - ground) / (ink - ground) > MIN_INK_STRENGTH
  const rows = Array.from({ length: line.height }, (_, y) => y)
  const columns: { x: number; top: number; bottom: number }[] = []
  for (let x = 0; x < line.width; x++) {
    const top = rows.findIndex((y) => isInk(x, y))
    const bottom = rows.findLastIndex((y) => isInk(x, y)) + 1
    if (top >= 0) columns.push({ x: line.x + x, top: line.y + top, bottom: line.y + bottom })
  }
  if (columns.length === 0) return { ink, baseline: line.y + line.height, ascent: line.height, glyphs: [] }

  const glyphs: Box[] = []
  for (const { x, top, bottom } of columns) {
    const last = glyphs.at(-1)
    if (last && last.x + last.width === x) {
      const y = Math.min(last.y, top)
      Object.assign(last, { y, width: last.width + 1, height: Math.max(last.y + last.height, bottom) - y })
    } else glyphs.push({ x, y: top, width: 1, height: bottom - top })
  }
  const bottoms = columns.map(({ bottom }) => bottom)
  const tops = columns.map(({ top }) => top)
  const baseline = quantile(bottoms, BASELINE_SHARE)
  return { ink, baseline, ascent: baseline - quantile(tops, TALL_SHARE), glyphs }
}
