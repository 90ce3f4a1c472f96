import { boxAround, middleOf } from '../../../base/geometry/boxes'
import { clamp } from '../../../base/geometry/clamp'
import { distanceBetween, pointAlong } from '../../../base/geometry/segments'
import type { Point } from '../../../base/geometry/types'
import type { Move } from './board'
import { COST, type Taste } from './costs'
import { markerBox } from './sides'
import { ALONG_AN_EDGE, type Footprint } from './footprint'

/** On a long edge, or on a grid in a large region, where the top left is best, and then the middle. */
export function movesInside(footprint: Footprint, maxStops: number, taste: Taste): Move[] {
  const at = (anchor: Point, cost: number): Move => ({
    spots: [{ footprint, anchor, leader: [], box: boxAround(anchor, footprint.markerSize) }],
    cost,
  })
  // The edge is ink itself, which the marker may hide a little of.
  if (footprint.kind === 'line') {
    const on = ALONG_AN_EDGE.map((share) => pointAlong(footprint.points, share))
    return [
      ...on.map((point, index) => at(point, index + costNearEnds(footprint, point) - 45)),
      moveBeforeStart(footprint),
    ]
  }

  const { core, markerSize } = footprint
  const stops = (start: number, length: number, own: number) => {
    const room = length - own - 10
    const count = clamp(Math.floor(room / 10), 1, maxStops)
    return Array.from({ length: count + 1 }, (_, step) => start + 5 + own / 2 + (room * step) / count)
  }
  const [xs, ys] = [stops(core.x, core.width, markerSize.width), stops(core.y, core.height, markerSize.height)]
  const isWhollyIn = ({ x, y }: Point) =>
    [-1, 1].every((across) =>
      [-1, 1].every((down) =>
        footprint.holds({ x: x + (across * markerSize.width) / 2, y: y + (down * markerSize.height) / 2 }),
      ),
    )
  const middle = middleOf(core)
  return ys.flatMap((y, row) =>
    xs.flatMap((x, column) => {
      const fromCorner = (8 * column) / xs.length + (14 * row) / ys.length
      const fromMiddle = 6 + (20 * Math.abs(x - middle.x)) / core.width + (20 * Math.abs(y - middle.y)) / core.height
      return isWhollyIn({ x, y }) ? at({ x, y }, taste.inside + Math.min(fromCorner, fromMiddle)) : []
    }),
  )
}

/** A message of a sequence diagram has its label all along it, and empty ground before its start. */
function moveBeforeStart(footprint: Footprint): Move {
  const [anchor = middleOf(footprint.core), next = anchor] = footprint.points
  const [across, down] = [next.x - anchor.x, next.y - anchor.y]
  const side = Math.abs(across) > Math.abs(down) ? (across > 0 ? 'left' : 'right') : down > 0 ? 'top' : 'bottom'
  const isLevel = down === 0
  return {
    spots: [{ footprint, anchor, side, leader: [], box: markerBox(anchor, side, footprint.markerSize) }],
    cost: isLevel ? 5 : COST.atEndOfEdge,
  }
}

export function costNearEnds({ points, markerSize }: Footprint, point: Point): number {
  const nearest = Math.min(...[points[0], points.at(-1)].map((end) => distanceBetween(end ?? point, point)))
  return COST.atEndOfEdge * clamp(1.6 - nearest / (markerSize.height * 0.75), 0, 1)
}
