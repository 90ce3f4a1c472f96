import { middleOf, unionOf } from '../../base/geometry/boxes'
import type { Box, Point } from '../../base/geometry/types'
import { cluster } from './find-ink'

/** In pixels: what borders and round corners shift an edge by. */
const SLACK = 5

/** The row between the two like lines that are nearest above and below. The first and last of a list have only one. */
export function rowBetweenDividers(dividers: readonly Box[], { x, y }: Point, within: Box): Box | undefined {
  const near = dividers
    .filter(
      (divider) =>
        divider.x <= x &&
        x < divider.x + divider.width &&
        divider.y >= within.y &&
        divider.y <= within.y + within.height,
    )
    .filter((divider) => divider.x >= within.x - SLACK && divider.x + divider.width <= within.x + within.width + SLACK)
    .sort((a, b) => Math.abs(a.y - y) - Math.abs(b.y - y))
  for (const divider of near.slice(0, 4)) {
    const ends = near
      .filter((other) => Math.abs(other.x - divider.x) + Math.abs(other.width - divider.width) <= SLACK)
      .map((other) => other.y + other.height)
    const [above, below] = [
      ends.filter((end) => end <= y).sort((a, b) => b - a),
      ends.filter((end) => end > y).sort((a, b) => a - b),
    ]
    const beyond = ([first, ...rest]: number[]) => {
      const next = first === undefined ? undefined : rest.find((end) => Math.abs(end - first) > SLACK)
      return first === undefined || next === undefined ? undefined : 2 * first - next
    }
    const [top, bottom] = [above[0] ?? beyond(below), below[0] ?? beyond(above)]
    if (
      top !== undefined &&
      bottom !== undefined &&
      top <= y &&
      y < bottom &&
      bottom - top > 2 * SLACK &&
      bottom - top < divider.width
    )
      return { x: divider.x, y: top, width: divider.width, height: bottom - top }
  }
  return undefined
}

/** A row of a menu, which nothing parts from the next: as wide as its panel, and as high as its lines are apart. */
export function rowOfLines(ink: readonly Box[], { y }: Point, panel: Box): Box | undefined {
  const lines = cluster(ink, () => ({ x: Infinity, y: 1 })).sort((a, b) => a.y - b.y)
  const middles = lines.map((line) => middleOf(line).y)
  const distances = middles.map((middle) => Math.abs(middle - y))
  const index = distances.indexOf(Math.min(...distances))
  const [line, middle] = [lines[index], middles[index] ?? 0]
  const gaps = middles.slice(1).map((next, at) => next - (middles[at] ?? 0))
  const nearest = Math.min(...gaps.slice(Math.max(0, index - 1), index + 1))
  // Letters reach up and down unevenly, which the mean evens out.
  const alike = gaps.filter((gap) => Math.abs(gap - nearest) <= nearest * 0.15)
  const pitch = alike.reduce((sum, gap) => sum + gap, 0) / alike.length
  if (!line || !(pitch <= 5 * line.height) || Math.abs(middle - y) > pitch / 2 + 1) return undefined
  return { x: panel.x, y: Math.round(middle - pitch / 2), width: panel.width, height: Math.round(pitch) }
}

/** `box` with the faces that carry it on along one axis: the cells of its row, or the rows of its table. */
export function runOf(box: Box, faces: readonly Box[], axis: 'x' | 'y'): Box {
  const [length, across, breadth] =
    axis === 'x' ? (['width', 'y', 'height'] as const) : (['height', 'x', 'width'] as const)
  const inLine = faces.filter(
    (face) => Math.abs(face[across] - box[across]) <= SLACK && Math.abs(face[breadth] - box[breadth]) <= SLACK,
  )
  let run = box
  for (let count = -1; count !== run[length];) {
    count = run[length]
    const touching = inLine.filter(
      (face) => face[axis] <= run[axis] + run[length] + 2 && face[axis] + face[length] >= run[axis] - 2,
    )
    run = { ...unionOf([run, ...touching].map((it) => ({ box: it }))), [across]: box[across], [breadth]: box[breadth] }
  }
  return run
}
