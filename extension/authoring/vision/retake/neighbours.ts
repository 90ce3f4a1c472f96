import { boxAround, middleOf } from '../../../base/geometry/boxes'
import { clamp } from '../../../base/geometry/clamp'
import type { Box } from '../../../base/geometry/types'
import type { BoxPair } from './line-pairs'

const MAX_NEIGHBOURS = 6

/** Something near a region in the old screenshot. It has no `to` if it is gone from the new one. */
export type Neighbour = Pick<BoxPair, 'from'> & Partial<BoxPair>

/** How the two screenshots are sized: the new to the old, and the height of a line of text in the old. */
export interface Measures {
  scale: number
  unit: number
}

/** What belongs together is on one row, however far apart, or else close. A label stands above more often than below. */
export function distanceBetween(region: Box, other: Box): number {
  const across = Math.max(0, other.x - region.x - region.width, region.x - other.x - other.width)
  const down = Math.max(0, 1.6 * (other.y - region.y - region.height), region.y - other.y - other.height)
  const [own, its] = [middleOf(region), middleOf(other)]
  const isOnRow = Math.abs(own.y - its.y) < 0.5 * Math.max(region.height, other.height)
  return isOnRow
    ? Math.min(0.3 * across, (2 * Math.sqrt(across * other.height)) / 3)
    : Math.hypot(across, down) + 0.3 * other.height
}

/** What the things around a region say of its new place. */
export class Neighbours {
  private readonly nearest: (Neighbour & { weight: number })[]

  constructor(
    private readonly region: Box,
    all: readonly Neighbour[],
    private readonly measures: Measures,
  ) {
    this.nearest = all
      .map((it) => ({ ...it, weight: (distanceBetween(region, it.from) / measures.unit + 0.5) ** -2 }))
      .sort((a, b) => b.weight - a.weight)
      .slice(0, MAX_NEIGHBOURS)
  }

  /** Where each that still exists puts it, the most agreed on first. */
  get guesses(): Box[] {
    return this.nearest
      .flatMap(({ from, to }) => (to ? carry(this.region, { from, to }, this.measures.scale) : []))
      .sort((a, b) => this.supportFor(b) - this.supportFor(a))
  }

  /** From 0 to 1: how far they agree that it is now at `place`. Layouts stretch more across than down. */
  supportFor(place: Box): number {
    const { scale, unit } = this.measures
    let [support, total] = [0, 0]
    for (const { from, to, weight } of this.nearest) {
      total += weight
      if (!to) continue
      const guess = carry(this.region, { from, to }, scale)
      const [across, down] = (['x', 'y'] as const).map((axis) => {
        const side = axis === 'x' ? 'width' : 'height'
        const [start, end] = [place[axis] - guess[axis], place[axis] + place[side] - guess[axis] - guess[side]]
        const error =
          start * end <= 0 && axis === 'x' ? 0 : Math.min(Math.abs(start), Math.abs(end), Math.abs(start + end) / 2)
        const way = Math.abs(middleOf(this.region)[axis] - middleOf(from)[axis])
        return error / scale / (axis === 'x' ? unit + 0.3 * way : 0.7 * unit + 0.15 * way)
      }) as [number, number]
      support += weight * Math.exp(-(across ** 2) - down ** 2)
    }
    return total && support / total
  }

  /** Of places that look the same, the one that they clearly agree on. */
  choose<Place extends { box: Box }>(places: readonly Place[]): { place: Place; isClear: boolean } | undefined {
    const [best, next] = places
      .map((place) => ({ place, support: this.supportFor(place.box) }))
      .sort((a, b) => b.support - a.support)
    return best && { place: best.place, isClear: best.support > 0.3 && best.support > 1.6 * (next?.support ?? 0) }
  }
}

/** A box that keeps its place beside a line. */
export function carry(box: Box, { from, to }: BoxPair, scale: number): Box {
  const [own, old, now] = [middleOf(box), middleOf(from), middleOf(to)]
  const middle = { x: now.x + (own.x - old.x) * scale, y: now.y + (own.y - old.y) * scale }
  return boxAround(middle, { width: box.width * scale, height: box.height * scale })
}

/** A box around or inside `from`, with the same margins around `to`, or the same share of it. */
export function refit(box: Box, { from, to }: BoxPair, scale: number): Box {
  const edge = (at: number, axis: 'x' | 'y') => {
    const side = axis === 'x' ? 'width' : 'height'
    const inside = clamp(at - from[axis], 0, from[side])
    return to[axis] + (inside * to[side]) / from[side] + (at - from[axis] - inside) * scale
  }
  const [x, y] = [edge(box.x, 'x'), edge(box.y, 'y')]
  return { x, y, width: edge(box.x + box.width, 'x') - x, height: edge(box.y + box.height, 'y') - y }
}
