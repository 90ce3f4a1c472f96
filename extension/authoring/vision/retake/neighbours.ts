import { boxAround, middleOf } from '../../../base/geometry/boxes'
import { clamp } from '../../../base/geometry/clamp'
import type { Box } from '../../../base/geometry/types'
import type { BoxPair } from './line-pairs'

/** Only this many of the nearest neighbours count. Those further away may have moved with another panel. */
const MAX_NEIGHBOURS = 6
/** A gap below a region counts this many times, because a label stands above its control more often than below. */
const BELOW_FACTOR = 1.6
/** A gap along the region's row counts as this share of its length, because things on one row move together. */
const ROW_FACTOR = 0.3
/** A long gap on the row counts as the square root of gap times neighbour height, divided by this, which is less. */
const FAR_ROW_DIVISOR = 1.5
/** A neighbour on another row is this many of its heights further away, so that a close one on the row comes first. */
const OTHER_ROW_COST = 0.3
/** This many line heights are added to each distance, so that a touching neighbour does not get infinite weight. */
const BASE_DISTANCE = 0.5
/**
 * A neighbour's guess may be off by these line heights, plus this share of its distance from the region.
 * Both are larger across, because layouts stretch more in width than in height.
 */
const TOLERANCE = { x: { lines: 1, share: 0.3 }, y: { lines: 0.7, share: 0.15 } }
/** A choice between places is clear only if the best has more than this support, from 0 to 1. */
const MIN_CLEAR_SUPPORT = 0.3
/** The best place must also have more than this many times the support of the next, or the two are a tie. */
const MIN_CLEAR_RATIO = 1.6

/** Something near a region in the old screenshot. It has no `to` if it is gone from the new one. */
export type Neighbour = Pick<BoxPair, 'from'> & Partial<BoxPair>

export interface Measures {
  /** How many times larger the new screenshot shows things. */
  scale: number
  /** The usual height of a line of text in the old screenshot, in pixels. */
  unit: number
}

/** The distance in pixels, weighted so that things that probably move together are near each other. */
export function distanceBetween(region: Box, other: Box): number {
  const across = Math.max(0, other.x - region.x - region.width, region.x - other.x - other.width)
  const down = Math.max(0, BELOW_FACTOR * (other.y - region.y - region.height), region.y - other.y - other.height)
  const isOnRow = Math.abs(middleOf(region).y - middleOf(other).y) < Math.max(region.height, other.height) / 2
  return isOnRow
    ? Math.min(ROW_FACTOR * across, Math.sqrt(across * other.height) / FAR_ROW_DIVISOR)
    : Math.hypot(across, down) + OTHER_ROW_COST * other.height
}

/** Predicts the new place of a region from where the things around it have gone. */
export class Neighbours {
  private readonly nearest: (Neighbour & { weight: number })[]

  constructor(
    private readonly region: Box,
    all: readonly Neighbour[],
    private readonly measures: Measures,
  ) {
    this.nearest = all
      .map((it) => ({ ...it, weight: (distanceBetween(region, it.from) / measures.unit + BASE_DISTANCE) ** -2 }))
      .sort((a, b) => b.weight - a.weight)
      .slice(0, MAX_NEIGHBOURS)
  }

  /** The region's new place according to each neighbour that still exists. The best supported is first. */
  get guesses(): Box[] {
    return this.nearest
      .flatMap(({ from, to }) => (to ? carry(this.region, { from, to }, this.measures.scale) : []))
      .sort((a, b) => this.supportFor(b) - this.supportFor(a))
  }

  /** How much the neighbours agree that the region is now at `place`, from 0 to 1. One that is gone counts against. */
  supportFor(place: Box): number {
    let support = 0
    let total = 0
    for (const { from, to, weight } of this.nearest) {
      total += weight
      if (!to) continue
      const across = this.errorOf(place, { from, to }, 'x')
      const down = this.errorOf(place, { from, to }, 'y')
      support += weight * Math.exp(-(across ** 2) - down ** 2)
    }
    return total && support / total
  }

  /** Picks the best supported of several places that look the same, and says whether it clearly wins. */
  choose<Place extends { box: Box }>(places: readonly Place[]): { place: Place; isClear: boolean } | undefined {
    const [best, next] = places
      .map((place) => ({ place, support: this.supportFor(place.box) }))
      .sort((a, b) => b.support - a.support)
    if (!best) return undefined
    const isClear = best.support > MIN_CLEAR_SUPPORT && best.support > MIN_CLEAR_RATIO * (next?.support ?? 0)
    return { place: best.place, isClear }
  }

  /** How far `place` is from one neighbour's guess along an axis, in multiples of the tolerance. */
  private errorOf(place: Box, neighbour: BoxPair, axis: 'x' | 'y'): number {
    const { scale, unit } = this.measures
    const guess = carry(this.region, neighbour, scale)
    const length = axis === 'x' ? 'width' : 'height'
    const start = place[axis] - guess[axis]
    const end = place[axis] + place[length] - guess[axis] - guess[length]
    // Fields and rows stretch with the window, so it is no error if one box spans the whole width of the other.
    if (axis === 'x' && start * end <= 0) return 0
    const error = Math.min(Math.abs(start), Math.abs(end), Math.abs(start + end) / 2)
    const distance = Math.abs(middleOf(this.region)[axis] - middleOf(neighbour.from)[axis])
    const { lines, share } = TOLERANCE[axis]
    return error / scale / (lines * unit + share * distance)
  }
}

/** Moves and scales `box`, so that it lies beside `to` as it lay beside `from`. */
export function carry(box: Box, { from, to }: BoxPair, scale: number): Box {
  const own = middleOf(box)
  const old = middleOf(from)
  const now = middleOf(to)
  const middle = { x: now.x + (own.x - old.x) * scale, y: now.y + (own.y - old.y) * scale }
  return boxAround(middle, { width: box.width * scale, height: box.height * scale })
}

/** Fits `box` to `to`. An edge outside `from` keeps its margin, and an edge inside keeps its relative place. */
export function refit(box: Box, { from, to }: BoxPair, scale: number): Box {
  const edge = (at: number, axis: 'x' | 'y') => {
    const length = axis === 'x' ? 'width' : 'height'
    const inside = clamp(at - from[axis], 0, from[length])
    return to[axis] + (inside * to[length]) / from[length] + (at - from[axis] - inside) * scale
  }
  const x = edge(box.x, 'x')
  const y = edge(box.y, 'y')
  return { x, y, width: edge(box.x + box.width, 'x') - x, height: edge(box.y + box.height, 'y') - y }
}
