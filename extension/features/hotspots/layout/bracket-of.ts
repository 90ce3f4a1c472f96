import { comeNear, passesThrough, segmentsOf } from '../../../base/geometry/segments'
import type { Point } from '../../../base/geometry/types'
import type { Board, Spot } from './board'
import { AXES, edgeOf, pointAt } from './sides'

/** A side is long from this share of the image on, and from this many markers. */
const [LONG_SHARE, LONG_MARKERS] = [0.27, 4]
/** In pixels. */
const TICK = 3

/**
 * A leader to a long side would seem to mean only what lies at its end, since a region has no outline at rest. So that
 * side is drawn, with a tick at each end, if nothing else is in its way.
 */
export function bracketOf({ footprint, side, leader }: Spot, { spots, around }: Board): Point[] | undefined {
  if (!side || leader.length === 0 || footprint.kind !== 'rectangle') return undefined
  const { length, depth, outwards } = AXES[side]
  if (footprint.core[length] < Math.max(LONG_SHARE * around.size[length], LONG_MARKERS * footprint.markerSize.height))
    return undefined
  const [[low, high], edge] = [footprint.spanOn(side), edgeOf(footprint.core, side)]
  const tick = edge - outwards * Math.min(TICK, footprint.core[depth])
  // It stops short of the corners, and so of a neighbour's bracket.
  const bracket = [
    pointAt(side, low + 1.5, tick),
    pointAt(side, low + 1.5, edge),
    pointAt(side, high - 1.5, edge),
    pointAt(side, high - 1.5, tick),
  ]
  const others = spots.filter((other) => other.footprint !== footprint)
  const isInTheWay = segmentsOf(bracket).some((own) =>
    others.some(
      ({ box, leader: line }) =>
        (box && passesThrough(own, box, 2)) || segmentsOf(line).some((other) => comeNear(own, other, 2)),
    ),
  )
  const overlaps = others.some(
    ({ footprint: { core, isLarge } }) => !isLarge && segmentsOf(bracket).some((own) => passesThrough(own, core, -0.5)),
  )
  return isInTheWay || overlaps ? undefined : bracket
}
