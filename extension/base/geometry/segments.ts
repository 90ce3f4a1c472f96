import { clamp } from './clamp'
import type { Box, Point } from './types'

export type Segment = readonly [from: Point, to: Point]

export function distanceBetween(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2)
}

export function segmentsOf(points: readonly Point[]): Segment[] {
  return points.slice(1).map((to, index) => [points[index] ?? to, to])
}

export function lengthOf(points: readonly Point[]): number {
  return points.reduce((sum, point, index) => sum + distanceBetween(point, points[index - 1] ?? point), 0)
}

/** `share` runs from 0 at its start to 1 at its end. */
export function pointOn([from, to]: Segment, share: number): Point {
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share }
}

/** The point that lies `share` of the way along a line through `points`. */
export function pointAlong(points: readonly Point[], share: number): Point {
  let rest = lengthOf(points) * share
  for (const segment of segmentsOf(points)) {
    const length = distanceBetween(...segment)
    if (rest < length) return pointOn(segment, rest / length)
    rest -= length
  }
  return points.at(-1) ?? { x: 0, y: 0 }
}

export function nearestOn(segment: Segment, { x, y }: Point): Point {
  const [from, to] = segment
  const [across, down] = [to.x - from.x, to.y - from.y]
  return pointOn(segment, clamp(((x - from.x) * across + (y - from.y) * down) / (across ** 2 + down ** 2) || 0, 0, 1))
}

/** Whether two segments cross, or come nearer than `clearance`. */
export function comeNear(a: Segment, b: Segment, clearance: number): boolean {
  if (isBeyond(a, b, 'x', clearance) || isBeyond(a, b, 'y', clearance)) return false
  if (turn(a, b[0]) * turn(a, b[1]) < 0 && turn(b, a[0]) * turn(b, a[1]) < 0) return true
  const isNear = (segment: Segment, point: Point) => distanceBetween(point, nearestOn(segment, point)) < clearance
  return isNear(a, b[0]) || isNear(a, b[1]) || isNear(b, a[0]) || isNear(b, a[1])
}

/** Whether a segment passes through a box that is grown by `padding`. Touching its edge does not count. */
export function passesThrough(segment: Segment, box: Box, padding: number): boolean {
  const from = segment[0]
  const to = segment[1]
  const left = box.x - padding
  const right = box.x + box.width + padding
  if (Math.max(from.x, to.x) <= left || Math.min(from.x, to.x) >= right) return false
  const top = box.y - padding
  const bottom = box.y + box.height + padding
  if (Math.max(from.y, to.y) <= top || Math.min(from.y, to.y) >= bottom) return false
  const turns = [left, right].flatMap((x) => [turn(segment, { x, y: top }), turn(segment, { x, y: bottom })])
  return Math.min(...turns) < 0 && Math.max(...turns) > 0
}

export function isInPolygon(corners: readonly Point[], { x, y }: Point): boolean {
  const crossings = segmentsOf([...corners, ...corners.slice(0, 1)]).filter(
    ([from, to]) => from.y > y !== to.y > y && x < from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y),
  )
  return crossings.length % 2 === 1
}

function isBeyond(a: Segment, b: Segment, axis: keyof Point, clearance: number): boolean {
  return (
    Math.min(a[0][axis], a[1][axis]) - Math.max(b[0][axis], b[1][axis]) >= clearance ||
    Math.min(b[0][axis], b[1][axis]) - Math.max(a[0][axis], a[1][axis]) >= clearance
  )
}

/** Its sign tells on which side of the segment's line the point lies. */
function turn(segment: Segment, point: Point): number {
  const from = segment[0]
  return (segment[1].x - from.x) * (point.y - from.y) - (segment[1].y - from.y) * (point.x - from.x)
}
