import { boxAround } from '../../../base/geometry/boxes'
import { bestMove } from './best-move'
import { Board, type Surroundings } from './board'
import { COST } from './costs'
import type { Effort } from './effort'
import { alone, findRuns, type Run } from './find-runs'
import { MARKER_GAP } from './rail'
import { AXES } from './sides'
import type { Footprint } from './footprint'

/** Places as many of the `marked` footprints as there is room for, one run after another. */
export function placeMarkers(marked: readonly Footprint[], around: Surroundings, effort: Effort): Board {
  const start = marked.reduce(pin, Board.empty(around))
  const pinned = new Set(start.spots.map(({ footprint }) => footprint))
  const runs = findRuns(
    marked.filter((footprint) => !pinned.has(footprint)),
    around.size,
  ).sort(byUrgency)

  let best = placeInTurn(start, runs, effort)
  // Leaders may have walled a footprint in, so those that found no room go first in a new try.
  for (let tries = 1, latest = best, order = runs; tries < effort.tries; tries++) {
    const placed = new Set(latest.spots.map(({ footprint }) => footprint))
    const isPlaced = ({ footprints }: Run) => footprints.every((footprint) => placed.has(footprint))
    if (order.every(isPlaced) || placed.size < marked.length / 2) break
    order = [...order.filter((run) => !isPlaced(run)), ...order.filter(isPlaced)]
    latest = placeInTurn(start, order, effort)
    if (latest.cost < best.cost) best = latest
  }
  return best
}

/** An author's point holds, except at a width where its marker would cover another. */
function pin(board: Board, footprint: Footprint): Board {
  const { at: anchor, markerSize } = footprint
  if (typeof anchor !== 'object') return board
  const box = boxAround(anchor, markerSize)
  if (board.isTaken(box)) return board.after({ spots: [], cost: COST.crowdedOut / 2 })
  const leader = footprint.holds(anchor) ? [] : [footprint.nearestTo(anchor), anchor]
  return board.after({ spots: [{ footprint, anchor, box, leader }], cost: 0 })
}

/** Those with the least freedom first: a named side, a long run, a small region. */
function byUrgency({ footprints: a }: Run, { footprints: b }: Run): number {
  const by = (measure: (footprint: Footprint) => number) => (a[0] && b[0] ? measure(a[0]) - measure(b[0]) : 0)
  return (
    by(({ rank }) => rank) ||
    by(({ at }) => Number(typeof at !== 'string')) ||
    b.length - a.length ||
    by(({ isLarge }) => Number(isLarge)) ||
    by(({ core, isLarge }) => (isLarge ? core.width * core.height : 0))
  )
}

function placeInTurn(start: Board, runs: readonly Run[], effort: Effort): Board {
  return runs.reduce((board, run) => placeRun(board, run, effort), start)
}

function placeRun(board: Board, run: Run, effort: Effort): Board {
  const whole = placeWhole(board, run, effort)
  const { footprints, sides } = run
  // Two are hardly a row.
  const split = board.around.taste.split * (footprints.length > 2 ? footprints.length : 0.5)
  if (footprints.length === 1 || whole.cost - board.cost < 2 * split) return whole

  const charged = board.after({ spots: [], cost: split })
  const others: Board[] = []
  const [first, second] = sides
  if (first && second) {
    // Every second marker goes to the other side.
    const half = (parity: number, side: typeof first): Run => ({
      footprints: footprints.filter((_, index) => index % 2 === parity),
      sides: [side],
    })
    others.push(placeWhole(placeWhole(charged, half(0, first), effort), half(1, second), effort))
  }
  // Pieces of a run that is too long even for both sides would scatter, and read out of order.
  if (first && fitsOnBothSides(footprints, board, first)) others.push(placeInTurn(charged, cutAtWidestGap(run), effort))
  return others.reduce((best, other) => (other.cost < best.cost ? other : best), whole)
}

function placeWhole(board: Board, run: Run, effort: Effort): Board {
  return board.after(bestMove(board, run, effort) ?? { spots: [], cost: COST.crowdedOut * run.footprints.length })
}

function fitsOnBothSides(footprints: readonly Footprint[], { around }: Board, side: Run['sides'][number]): boolean {
  const { length } = AXES[side]
  return footprints.reduce((sum, { markerSize }) => sum + markerSize[length] + MARKER_GAP, 0) <= 2 * around.size[length]
}

function cutAtWidestGap({ footprints, sides }: Run): Run[] {
  const { along, length } = AXES[sides[0] ?? 'top']
  // Of equal gaps, the one nearest the middle.
  const gaps = footprints.slice(1).map(({ core }, index) => {
    const before = footprints[index]?.core ?? core
    return core[along] - before[along] - before[length] - Math.abs(index + 1 - footprints.length / 2) / 10
  })
  const cut = gaps.indexOf(Math.max(...gaps)) + 1
  return [footprints.slice(0, cut), footprints.slice(cut)].map((own) =>
    own.length === 1 && own[0] ? alone(own[0]) : { footprints: own, sides },
  )
}
