import { pointOn, type Segment } from './segments'
import type { Box, Point } from './types'

/** What lies inside `box` of a line through `points`, or of the polygon that they close. */
export function clipPath(points: readonly Point[], box: Box, isClosed: boolean): Point[] {
  const depthsInside: ((point: Point) => number)[] = [
    ({ x }) => x - box.x,
    ({ y }) => y - box.y,
    ({ x }) => box.x + box.width - x,
    ({ y }) => box.y + box.height - y,
  ]
  const cutAtEdge = (path: readonly Point[], depthOf: (point: Point) => number) =>
    path.flatMap((to, index) => {
      const segment: Segment = [(index > 0 || isClosed ? path.at(index - 1) : to) ?? to, to]
      const before = depthOf(segment[0])
      const after = depthOf(to)
      const crossing = before * after < 0 ? [pointOn(segment, before / (before - after))] : []
      return after >= 0 ? [...crossing, to] : crossing
    })
  return depthsInside.reduce(cutAtEdge, [...points])
}
