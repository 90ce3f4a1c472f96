import type { Box, Point } from '../../base/geometry/types'
import { cluster } from './find-ink'

/** A row of a table is at least this many times as wide as it is high. */
const MIN_ROW_ASPECT = 5
/** The texts of two columns are more than this many of their heights apart. A sort arrow is nearer to its header. */
const COLUMN_GAP = 1.2
/** What ends within this many row heights of the row's end is aligned to it, as the shortcut of a menu item is. */
const END_REACH = 1
/** A column has text, which is more than this many times as wide as it is high. An icon is not. */
const MIN_TEXT_ASPECT = 1.5
/** Lower ink is a line under a tab, or a dash. In pixels. */
const MIN_TEXT_HEIGHT = 7
/** A short line between two headers is more than this many times as high as it is wide. */
const MIN_SEPARATOR_ASPECT = 6

/** The cell under the point, if `row` is one line of a table with no lines between its columns, or a row of tabs. */
export function findCell(row: Box, phrases: readonly Box[], point: Point): Box | undefined {
  const isText = ({ width, height }: Box) => height >= MIN_TEXT_HEIGHT && width > MIN_TEXT_ASPECT * height
  const [line, ...others] = cluster(phrases.filter(isText), () => ({ x: Infinity, y: 0 }))
  if (!line || others.length > 0 || row.width < MIN_ROW_ASPECT * row.height) return undefined
  const onLine = phrases.filter(({ y, height }) => y < line.y + line.height && y + height > line.y)
  const separators = onLine.filter(
    ({ width, height }) => height >= line.height && height > MIN_SEPARATOR_ASPECT * width,
  )
  const words = onLine.filter((box) => !separators.includes(box))
  const texts = cluster(words, (a, b) => ({ x: COLUMN_GAP * Math.min(a.height, b.height), y: 0 }))
    .filter(isText)
    .sort((a, b) => a.x - b.x)
  const [first, second] = texts
  const last = texts.at(-1)
  if (!first || !second || !last) return undefined
  const [end, lastEnd] = [row.x + row.width, last.x + last.width]
  if (texts.length === 2 && end - lastEnd < END_REACH * row.height) return undefined
  // Each text has the same room before it as the first one. Tabs that stand in the middle have half of their gap.
  const halfGap = (second.x - first.x - first.width) / 2
  const isCentred = first.x - row.x > Math.max(row.height, halfGap)
  const room = isCentred ? halfGap : first.x - row.x
  const starts = texts.map(({ x }, index) => {
    const before = texts[index - 1]
    if (!before) return x - room
    const gapStart = before.x + before.width
    return separators.find((it) => it.x > gapStart && it.x < x)?.x ?? x - Math.min(room, (x - gapStart) / 2)
  })
  const edges = [...starts, isCentred ? Math.min(lastEnd + room, end) : end].map(Math.round)
  const [left, right] = [edges.findLast((edge) => edge <= point.x), edges.find((edge) => edge > point.x)]
  return left === undefined || right === undefined ? undefined : { ...row, x: left, width: right - left }
}
