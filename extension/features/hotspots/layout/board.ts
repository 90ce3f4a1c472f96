import { encloses, gapBetween, middleOf, padded, scaled } from '../../../base/geometry/boxes'
import {
  comeNear,
  distanceBetween,
  passesThrough,
  pointOn,
  segmentsOf,
  type Segment,
} from '../../../base/geometry/segments'
import type { Box, Point, Size } from '../../../base/geometry/types'
import type { Side } from '../../../model/shape'
import type { Ground } from '../ground/ground'
import { COST, type Taste } from './costs'
import type { Taken } from './layout'
import { EMPTY_RAIL, MARKER_GAP, type Rail } from './rail'
import type { Footprint } from './footprint'

/** Two leaders that come nearer than this read as one. */
const LEADER_GAP = 2.5
/** Sums of pixels differ by this much where they should be equal. */
const SLACK = 0.01
const INK_STEP = 3

/** A place for the marker of one footprint, in pixels. */
export interface Spot {
  footprint: Footprint
  anchor: Point
  side?: Side
  /** Absent in a margin, where the rail decides. */
  box?: Box
  /** From the region to the anchor. Empty for a marker that touches its region. */
  leader: Point[]
}

/** Spots for all footprints of a run. */
export interface Move {
  spots: Spot[]
  cost: number
  rail?: [Side, Rail]
}

/** What does not change while markers are placed on an image of one size. */
export interface Surroundings {
  size: Size
  ground: Ground
  footprints: readonly Footprint[]
  /** With no cost for the margins that are open already. */
  taste: Taste
  taken?: Taken
}

/** The markers that are placed so far. It knows what a further one would cost, or that it cannot go there. */
export class Board {
  private constructor(
    readonly around: Surroundings,
    private readonly keepClear: readonly Box[],
    readonly spots: readonly Spot[] = [],
    private readonly leaders: readonly Segment[] = [],
    readonly rails: Readonly<Record<Side, Rail>> = {
      left: EMPTY_RAIL,
      top: EMPTY_RAIL,
      right: EMPTY_RAIL,
      bottom: EMPTY_RAIL,
    },
    readonly cost = 0,
  ) {}

  static empty(around: Surroundings): Board {
    const { width, height } = around.size
    return new Board(
      around,
      [...around.ground.keepClear.map((box) => scaled(box, width / 100, height / 100)), ...(around.taken?.boxes ?? [])],
      [],
      around.taken?.lines,
    )
  }

  after({ spots, cost, rail }: Move): Board {
    const leaders = [...this.leaders, ...spots.flatMap(({ leader }) => segmentsOf(leader))]
    const rails = rail ? { ...this.rails, [rail[0]]: rail[1] } : this.rails
    return new Board(this.around, this.keepClear, [...this.spots, ...spots], leaders, rails, this.cost + cost)
  }

  /** Whether a marker there would cover one that is placed. */
  isTaken(box: Box): boolean {
    return this.spots.some((spot) => spot.box && gapBetween(spot.box, box) < MARKER_GAP - SLACK)
  }

  /** What the spots of a run cost, beyond the length of their leaders. Infinite if they cannot be, or cost over `limit`. */
  flawsOf(spots: readonly Spot[], limit: number): number {
    let cost = 0
    // The cheap checks come first, since most spots fail them.
    for (const spot of spots) if (spot.box && (cost += this.inkUnder(spot.box, spot)) >= limit) return Infinity
    for (const spot of spots)
      if (spot.box && (cost += this.markerFlaws(spot.box, spot, spots)) >= limit) return Infinity
    for (const [index, spot] of spots.entries()) {
      const neighbour = segmentsOf(spots[index - 1]?.leader ?? [])
      for (const segment of segmentsOf(spot.leader)) {
        if (neighbour.some((other) => comeNear(segment, other, LEADER_GAP / 2))) return Infinity
        if ((cost += this.leaderFlaws(segment, spot.footprint)) >= limit) return Infinity
      }
    }
    return cost
  }

  private inkUnder(box: Box, spot: Spot): number {
    const { footprint, leader } = spot
    const { size, ground } = this.around
    if (!encloses(padded({ x: 0, y: 0, ...size }, SLACK), box)) return Infinity
    // An author who names a side wants the marker there, and not far out on the nearest empty ground.
    const care = typeof footprint.at === 'string' ? 0.12 : 1
    const ink = ground.inkIn(box, size)
    const [reach, worst] = footprint.isLarge && footprint.kind !== 'line' ? [10, COST.amongInk] : [5, COST.besideInk]
    const beside = leader.length > 0 ? 0 : Math.min(1, ground.inkIn(padded(box, reach), size) * 8) * worst
    return care * ((Math.min(1, ink * 8) + ink) * COST.coveredInk + beside + this.rowBeside(box, spot))
  }

  private rowBeside(box: Box, { footprint: { core, kind }, side, leader }: Spot): number {
    const isRow = kind !== 'line' && core.height < 1.5 * box.height && core.width > 2 * box.width
    if (!isRow || leader.length > 0 || (side !== 'top' && side !== 'bottom')) return 0
    const ink = this.around.ground.inkIn({ ...box, x: core.x, width: core.width }, this.around.size)
    return Math.min(1, ink * 30) * COST.besideOtherRow
  }

  private markerFlaws(box: Box, { footprint, leader }: Spot, run: readonly Spot[]): number {
    if (this.isTaken(box) || this.keepClear.some((kept) => gapBetween(kept, box) < 1)) return Infinity
    let cost = 0
    for (const other of this.around.footprints) {
      const gap = gapBetween(other.box, box)
      if (gap > 6) continue
      if (gap < -SLACK && !other.isLarge) return Infinity
      if (other === footprint || (other.isLarge && other.surrounds(footprint))) continue
      if (other.kind === 'line' && other.isLarge) {
        if (segmentsOf(other.points).some((segment) => passesThrough(segment, box, 3))) cost = COST.onOtherEdge
      } else if (other.holds(middleOf(box))) {
        cost = Math.max(cost, COST.inOtherRegion[leader.length > 0 ? 'led' : 'touching'])
      } else if (leader.length === 0 && !run.some((spot) => spot.footprint === other)) {
        cost = Math.max(cost, COST.besideOtherRegion)
      }
    }
    return this.leaders.some((segment) => passesThrough(segment, box, LEADER_GAP)) ? Infinity : cost
  }

  private leaderFlaws(segment: Segment, footprint: Footprint): number {
    if (this.leaders.some((other) => comeNear(segment, other, LEADER_GAP))) return Infinity
    if (this.spots.some(({ box }) => box && passesThrough(segment, box, LEADER_GAP))) return Infinity
    const { size, ground, footprints } = this.around
    let cost = 0
    for (const other of footprints) {
      if (other === footprint) continue
      if (other.kind === 'line') {
        if (segmentsOf(other.points).some((part) => comeNear(segment, part, 1))) cost += COST.crossedRegion
        continue
      }
      if (!passesThrough(segment, other.core, -SLACK)) continue
      if (!other.surrounds(footprint)) cost += other.isLarge ? COST.crossedLargeRegion : COST.crossedRegion
    }
    const length = distanceBetween(...segment)
    for (let way = INK_STEP; way < length; way += INK_STEP) {
      const { x, y } = pointOn(segment, way / length)
      cost += ground.inkIn({ x: x - 1.5, y: y - 1.5, width: 3, height: 3 }, size) * INK_STEP * COST.crossedInk
    }
    return cost
  }
}
