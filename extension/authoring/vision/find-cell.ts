import type { Box, Point } from '../../base/geometry/types'
import { cluster } from './find-ink'

/** A row of a table is at least this many times as wide as it is high. */
const MIN_ROW_ASPECT = 5
/** The texts of two columns are more than this many of their heights apart. A sort arrow is nearer to its header. */
const COLUMN_GAP = 1.5
/** What ends within this many row heights of the row's end is aligned to it, as the shortcut of a menu item is. */
const END_REACH = 1
/** A column has text, which is more than this many times as wide as it is high. An icon is not. */
const MIN_TEXT_ASPECT = 1.5

/** The cell under the point, if `row` is one line of a table that has no lines between its columns. */
export function findCell(row: Box, phrases: readonly Box[], point: Point): Box | undefined {
  const isOneLine = cluster(phrases, () => ({ x: Infinity, y: 0 })).length === 1
  if (!isOneLine || row.width < MIN_ROW_ASPECT * row.height) return undefined
  const texts = cluster(phrases, (a, b) => ({ x: COLUMN_GAP * Math.max(a.height, b.height), y: 0 }))
    .filter(({ width, height }) => width > MIN_TEXT_ASPECT * height)
    .sort((a, b) => a.x - b.x)
  const [first, second] = texts
  const end = row.x + row.width
  if (!first || !second || (texts.length === 2 && end - second.x - second.width < END_REACH * row.height))
    return undefined
  // Each text has the same room before it as the first one.
  const edges = texts.map(({ x }, index) => {
    const before = texts[index - 1]
    return before ? Math.round(x - Math.min(first.x - row.x, (x - before.x - before.width) / 2)) : row.x
  })
  const left = edges.findLast((edge) => edge <= point.x) ?? row.x
  const right = edges.find((edge) => edge > point.x) ?? end
  return { x: left, y: row.y, width: right - left, height: row.height }
}
