import { boxAround, encloses, gapBetween, holds, middleOf, padded } from '../../base/geometry/boxes'
import type { Box, Point } from '../../base/geometry/types'
import { cluster } from './find-ink'

/** In pixels. What is no larger than this may be an icon or a letter. */
export const GLYPH = 52
/** How far apart the strokes of one icon may lie. The widest that gives an icon is taken. */
const GAPS = [12, 7, 4, 2, 0]

/** The square around some marks at `point` that belong together, and stand apart from any words. */
export function findIcon(ink: readonly Box[], point: Point): Box | undefined {
  const near = ink.filter((mark) => holds(padded(mark, 2 * GLYPH), point))
  for (const gap of GAPS) {
    const groups = cluster(near, () => ({ x: gap, y: gap }))
    const found = groups.find((group) => holds(padded(group, 3), point))
    if (!found) continue
    const [long, short] = [Math.max(found.width, found.height), Math.min(found.width, found.height)]
    const marks = near.filter((mark) => encloses(found, mark))
    const isOfDots =
      marks.length <= 4 && marks.every(({ width, height }) => Math.min(width, height) <= Math.min(0.3 * long, 7))
    const isOne = cluster(marks, () => ({ x: 0, y: 0 })).length === 1
    const isApart = groups.every((other) => other === found || gapBetween(other, found) > Math.max(3, 0.22 * long))
    if (
      long > GLYPH ||
      long < 6 ||
      !isApart ||
      !(short > 0.65 * long || isOfDots || (isOne && found.height > found.width))
    )
      continue
    // An icon leaves a little of its square empty.
    const side = Math.round(long * 1.1)
    return boxAround(middleOf(found), { width: side, height: side })
  }
  return undefined
}
