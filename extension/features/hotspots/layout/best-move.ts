import { clamp } from '../../../base/geometry/clamp'
import { lengthOf } from '../../../base/geometry/segments'
import type { Point } from '../../../base/geometry/types'
import type { Side } from '../../../model/shape'
import type { Board, Move, Spot } from './board'
import { COST, type Taste } from './costs'
import type { Effort } from './effort'
import type { Run } from './find-runs'
import { costNearEnds, movesInside } from './moves-inside'
import { packLine } from './pack-line'
import { fanDepth, MARKER_GAP, withStems, type Stem } from './rail'
import { AXES, edgeOf, markerBox, pointAt } from './sides'
import type { Footprint } from './footprint'

/** The cheapest move that places all markers of a run: inside their regions, beside them, or in a margin. */
export function bestMove(board: Board, { footprints, sides }: Run, effort: Effort): Move | undefined {
  const { taste } = board.around
  let best: Move | undefined
  const limit = () => best?.cost ?? Infinity
  const consider = (move: Move | undefined) => {
    if (!move || move.cost >= limit()) return
    const cost = move.cost + board.flawsOf(move.spots, limit() - move.cost)
    if (cost < limit()) best = { ...move, cost }
  }

  const [only] = footprints.length === 1 ? footprints : []
  if (only?.isLarge && typeof only.at !== 'string') movesInside(only, effort.stopsInside, taste).forEach(consider)
  const approaches = sides.flatMap((side) => approachesFrom(side, footprints, effort.ports, taste))
  const fans = approaches.map((): (Fan | undefined)[] => [])
  for (const distance of effort.distances) {
    for (const [index, approach] of approaches.entries()) {
      for (const [turn, shift] of effort.shifts.entries()) {
        const least = approach.cost + footprints.length * distance
        if (least >= limit() || (distance === 0 && shift !== 0)) continue
        const known = fans[index] ?? []
        const fan = turn in known ? known[turn] : (known[turn] = fanOut(board, approach, shift))
        if (fan && distance >= fan.depth && least + fan.cost < limit()) consider(moveBeside(approach, fan, distance))
      }
    }
    // A margin is tried early, since it usually fits, and its cost then ends the search for places far away.
    if (distance === 0) for (const approach of approaches) consider(moveToMargin(board, approach, limit()))
  }
  return best
}

/** A side from which to reach a run, and the point of each footprint that its leader would end on. */
interface Approach {
  side: Side
  stems: Stem[]
  /** The line across the side that all footprints lie behind. */
  base: number
  cost: number
}

function approachesFrom(side: Side, footprints: readonly Footprint[], count: number, taste: Taste): Approach[] {
  const { along, outwards } = AXES[side]
  const seen = new Set<string>()
  return Array.from({ length: count }, (_, choice) => choice).flatMap((choice) => {
    const stems = footprints
      .map((footprint) => ({ footprint, port: footprint.portOn(side, choice) }))
      .sort((a, b) => a.port[along] - b.port[along])
    const key = stems.map(({ port }) => `${Math.round(port.x)},${Math.round(port.y)}`).join()
    if (seen.has(key)) return []
    seen.add(key)
    const base = outwards * Math.max(...stems.map(({ footprint, port }) => outwards * footprint.reachOn(side, port)))
    const [{ footprint: first, port } = {}] = stems
    if (first?.kind === 'line' && port) {
      // A leader that ran along the edge would be lost in it.
      const isAcross = first.directionAt(port)[along] > 0.55 || typeof first.at === 'string'
      return isAcross ? { side, stems, base, cost: COST.side[side] + choice + costNearEnds(first, port) } : []
    }
    const { length, depth } = AXES[side]
    const isBar = first !== undefined && footprints.length === 1 && first.core[length] > 12 * first.core[depth]
    const each =
      COST.side[side] +
      (isBar ? COST.alongBar : 0) +
      (choice > 0 ? taste.offCentre : 0) +
      (first?.isLarge ? taste.outside : 0)
    return { side, stems, base, cost: each * footprints.length }
  })
}

/** Where the markers of an approach stand along their side, at whatever distance. */
interface Fan {
  stems: (Stem & { middle: number })[]
  maxShift: number
  /** The least distance that its slanted leaders need, and what they cost. */
  depth: number
  cost: number
}

function fanOut(board: Board, { side, stems: own }: Approach, shift: number): Fan | undefined {
  const { along, length } = AXES[side]
  const items = own.map(({ footprint, port }) => ({
    wish: port[along] + shift * footprint.markerSize.height,
    length: footprint.markerSize[length],
  }))
  const middles = packLine(items, board.around.size[length], MARKER_GAP)
  if (!middles) return undefined
  const stems = own.map(({ footprint, port }, index) => {
    const middle = middles[index] ?? 0
    return { footprint, middle, port: slide(footprint, port, side, middle) }
  })
  const shifts = stems.map(({ port, middle }) => Math.abs(port[along] - middle)).filter(Boolean)
  const maxShift = Math.max(0, ...shifts)
  const cost = shifts.length * COST.slant + (shift === 0 ? 0 : board.around.taste.offCentre * own.length)
  return { stems, maxShift, depth: maxShift && fanDepth(maxShift), cost }
}

function moveBeside(
  { side, base, cost: sideCost }: Approach,
  { stems, maxShift, cost: fanCost }: Fan,
  distance: number,
): Move {
  const { along, across, outwards } = AXES[side]
  const line = base + outwards * distance
  // The leaders of a run stay square until all are clear of it, and then bend on one line.
  const knee = stems.length > 1 ? line - outwards * Math.min(distance, Math.max(12, maxShift * 0.6)) : undefined
  let cost = sideCost + fanCost
  const spots = stems.map(({ footprint, port, middle }): Spot => {
    const anchor = pointAt(side, middle, line)
    let leader = [port, anchor]
    if (port[along] === middle) leader = Math.abs(port[across] - line) < 0.01 ? [] : leader
    else if (knee !== undefined && knee !== port[across]) leader = [port, pointAt(side, port[along], knee), anchor]
    if (leader.length > 0) cost += lengthOf(leader) + COST.leader
    return { footprint, anchor, side, leader, box: markerBox(anchor, side, footprint.markerSize) }
  })
  return { spots, cost }
}

/** A leader stays square, if its marker has moved no further than the side of its region reaches. */
function slide(footprint: Footprint, port: Point, side: Side, middle: number): Point {
  if (footprint.kind === 'line') return port
  const { along, across } = AXES[side]
  const [low, high] = footprint.spanOn(side)
  const inset = Math.min(5, (high - low) / 2)
  const wanted = Math.abs(middle - port[along]) < 0.01 ? middle : clamp(middle, low + inset, high - inset)
  return pointAt(side, wanted, port[across])
}

function moveToMargin(board: Board, { side, stems, cost }: Approach, limit: number): Move | undefined {
  const { size, taste } = board.around
  const [former, edge] = [board.rails[side], edgeOf({ x: 0, y: 0, ...size }, side)]
  const spots = stems.map(({ footprint, port }): Spot => {
    const anchor = pointAt(side, port[AXES[side].along], edge)
    cost += lengthOf([port, anchor]) + COST.leader + taste.inMargin
    return { footprint, anchor, side, leader: [port, anchor] }
  })
  cost += former.stems.length === 0 ? taste.margin[side] : 0
  const rail = cost < limit ? withStems(former, stems, side, size) : undefined
  return rail && { spots, cost: cost + (rail.shift - former.shift) * 0.8, rail: [side, rail] }
}
