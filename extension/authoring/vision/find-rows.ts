import { middleOf, unionOf } from '../../base/geometry/boxes'
import type { Box, Point } from '../../base/geometry/types'
import { cluster } from './find-ink'

/** Edges this many pixels apart still count as aligned, because borders and round corners shift them. */
const SLACK = 5
/** Only this many of the nearest dividers are tried as a bound of the row. The others belong to other rows. */
const MAX_DIVIDERS_TRIED = 4
/** A row is more than this many pixels high. A thinner strip is the gap in a double line. */
const MIN_ROW_HEIGHT = 2 * SLACK
/** Ink with a vertical gap of at most this many pixels is on one line of text. */
const MAX_GAP_IN_LINE = 1
/** The distances between the lines of one menu differ by at most this share. A larger one ends a group of items. */
const PITCH_TOLERANCE = 0.15
/** Lines that are more than this many line heights apart are not the items of a menu. */
const MAX_PITCH = 5
/** A point may lie this many pixels outside a menu's row, so that no gap is left between two rows. */
const ROW_OVERLAP = 1
/** Faces that are at most this many pixels apart are neighbouring cells. A grid line fits between them. */
const MAX_CELL_GAP = 2

/**
 * The row between the nearest dividers above and below the point that have the same ends.
 * The first and last rows of a list have only one divider, and are given the height of the next row.
 */
export function rowBetweenDividers(dividers: readonly Box[], { x, y }: Point, within: Box): Box | undefined {
  const spansPoint = (divider: Box) => divider.x <= x && x < divider.x + divider.width
  const isWithin = (divider: Box) =>
    divider.y >= within.y &&
    divider.y <= within.y + within.height &&
    divider.x >= within.x - SLACK &&
    divider.x + divider.width <= within.x + within.width + SLACK
  const near = dividers
    .filter((divider) => spansPoint(divider) && isWithin(divider))
    .sort((a, b) => Math.abs(a.y - y) - Math.abs(b.y - y))
  for (const divider of near.slice(0, MAX_DIVIDERS_TRIED)) {
    const bounds = near
      .filter((other) => Math.abs(other.x - divider.x) + Math.abs(other.width - divider.width) <= SLACK)
      .map((other) => other.y + other.height)
    const above = bounds.filter((bound) => bound <= y).sort((a, b) => b - a)
    const below = bounds.filter((bound) => bound > y).sort((a, b) => a - b)
    const top = above[0] ?? boundBefore(below)
    const bottom = below[0] ?? boundBefore(above)
    if (top === undefined || bottom === undefined) continue
    const height = bottom - top
    const holdsPoint = top <= y && y < bottom
    const hasRowShape = height > MIN_ROW_HEIGHT && height < divider.width
    if (holdsPoint && hasRowShape) return { x: divider.x, y: top, width: divider.width, height }
  }
  return undefined
}

/** Where one more divider would lie before the first one, at the distance between the first two. */
function boundBefore([first, ...rest]: readonly number[]): number | undefined {
  if (first === undefined) return undefined
  const next = rest.find((bound) => Math.abs(bound - first) > SLACK)
  return next === undefined ? undefined : 2 * first - next
}

/** A row of a menu that has no dividers. It is as wide as the panel, and as high as the lines of text are apart. */
export function rowOfLines(ink: readonly Box[], { y }: Point, panel: Box): Box | undefined {
  const lines = cluster(ink, () => ({ x: Infinity, y: MAX_GAP_IN_LINE })).sort((a, b) => a.y - b.y)
  const middles = lines.map((line) => middleOf(line).y)
  const distances = middles.map((middle) => Math.abs(middle - y))
  const index = distances.indexOf(Math.min(...distances))
  const line = lines[index]
  const middle = middles[index] ?? 0
  const gaps = middles.slice(1).map((next, at) => next - (middles[at] ?? 0))
  const nearest = Math.min(...gaps.slice(Math.max(0, index - 1), index + 1))
  // Tall and hanging letters shift the middle of a line, so the pitch is the mean of all similar distances.
  const alike = gaps.filter((gap) => Math.abs(gap - nearest) <= nearest * PITCH_TOLERANCE)
  const pitch = alike.reduce((sum, gap) => sum + gap, 0) / alike.length
  // With only one line, the pitch is NaN and this is false.
  const isMenu = line !== undefined && pitch <= MAX_PITCH * line.height
  if (!isMenu || Math.abs(middle - y) > pitch / 2 + ROW_OVERLAP) return undefined
  return { x: panel.x, y: Math.round(middle - pitch / 2), width: panel.width, height: Math.round(pitch) }
}

/** Extends `box` over the faces that continue it along one axis: the cells of its row, or the rows of its table. */
export function runOf(box: Box, faces: readonly Box[], axis: 'x' | 'y'): Box {
  const length = axis === 'x' ? 'width' : 'height'
  const across = axis === 'x' ? 'y' : 'x'
  const breadth = axis === 'x' ? 'height' : 'width'
  const inLine = faces.filter(
    (face) => Math.abs(face[across] - box[across]) <= SLACK && Math.abs(face[breadth] - box[breadth]) <= SLACK,
  )
  let run = box
  for (let lastLength = -1; lastLength !== run[length];) {
    lastLength = run[length]
    const touching = inLine.filter(
      (face) =>
        face[axis] <= run[axis] + run[length] + MAX_CELL_GAP && face[axis] + face[length] >= run[axis] - MAX_CELL_GAP,
    )
    run = { ...unionOf([run, ...touching].map((it) => ({ box: it }))), [across]: box[across], [breadth]: box[breadth] }
  }
  return run
}
