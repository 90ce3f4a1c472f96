import { isDeepStrictEqual } from 'node:util'
import { encloses, gapBetween, middleOf, padded } from '../../../base/geometry/boxes'
import { round } from '../../../base/geometry/round'
import { passesThrough, segmentsOf } from '../../../base/geometry/segments'
import type { Box, Point } from '../../../base/geometry/types'
import { SIDES, type Side } from '../../../model/shape'
import { COST } from '../layout/costs'
import type { Footprint } from '../layout/footprint'
import { AXES } from '../layout/sides'
import { alongArrow, arrowLength, coverOf } from './arrow-shape'
import type { PlacedArrow } from './placed-marks'
import type { Sheet } from './sheet'

const ANGLES: Readonly<Record<Side, number>> = { right: 0, bottom: 90, left: 180, top: 270 }
const SLANTS = [45, 135, 225, 315]
/** How many places on a side are tried: see `Footprint.portOn`. */
const PORTS = 5
/** In pixels: ink this near makes an arrow hard to see, or seems to be what it comes from. */
const SURROUNDINGS = 8
/** In pixels: half the width of a highlighted edge. */
const EDGE_CLEARANCE = 5

/** A region that is this many times as wide as it is high is a row. */
const MIN_ROW_ASPECT = 5

/** Text that an arrow covers only on a phone, where it is larger beside the image, counts by this share. */
const PHONE_SHARE = 0.4

/** On the scale of the markers' `COST`. */
const ARROW_COST = {
  /** From above or below, an arrow to a row of a menu lies on the next row. */
  acrossRow: 50,
  /** For one that does not run as the others of its figure do. It is more than a slant, and less than a covered letter. */
  notParallel: 35,
  /** One that lies on another small region seems to mean that too. */
  onRegion: 60,
  onMark: 1000,
}
/** A margin takes room from an image. A diagram has no frame, and its round nodes are far from their corners. */
const TASTES = { image: { slant: 10, offCentre: 7, inMargin: 45 }, diagram: { slant: 25, offCentre: 30, inMargin: 8 } }

export interface ArrowWish {
  targets: Footprint[]
  /** A point is in pixels. */
  at?: Side | Point
}

interface Around {
  regions: readonly Footprint[]
  /** In pixels. */
  taken: readonly Box[]
  isDiagram: boolean
  /** The same image on a phone. */
  phone: Sheet
}

/** In pixels. */
interface Choice extends PlacedArrow {
  cover: Box[]
  cost: number
}

/** Gives each arrow the emptiest side of its region, and all of them one direction where that costs little. */
export function placeArrows(wishes: readonly ArrowWish[], sheet: Sheet, around: Around): PlacedArrow[] {
  const choices = wishes.map((wish) => choicesFor(wish, sheet, around))
  const shared = wishes.length > 1 ? [...Object.values(ANGLES), ...SLANTS] : [undefined]
  const best = shared.map((angle) => chooseInTurn(choices, angle)).reduce(cheaper)
  return best.chosen.map(({ tip, angle }) => ({ tip: sheet.toPercent(tip), angle }))
}

/** Those with the fewest choices go first, such as one with a named side. */
function chooseInTurn(choices: readonly Choice[][], sharedAngle: number | undefined) {
  const chosen: Choice[] = []
  const covered: Box[] = []
  for (const own of choices.toSorted((a, b) => a.length - b.length)) {
    const priced = own.map((choice) => {
      const isAskew = sharedAngle !== undefined && choice.angle !== sharedAngle
      const collides = choice.cover.some((box) => covered.some((other) => gapBetween(box, other) < 0))
      const extra = (isAskew ? ARROW_COST.notParallel : 0) + (collides ? ARROW_COST.onMark : 0)
      return { ...choice, cost: choice.cost + extra }
    })
    const choice = priced.reduce(cheaper)
    chosen[choices.indexOf(own)] = choice
    covered.push(...choice.cover)
  }
  return { chosen, cost: chosen.reduce((sum, { cost }) => sum + cost, 0) }
}

function cheaper<Priced extends { cost: number }>(best: Priced, other: Priced): Priced {
  return other.cost < best.cost ? other : best
}

function choicesFor({ targets, at }: ArrowWish, sheet: Sheet, around: Around): Choice[] {
  const length = arrowLength(sheet.size.width)
  const { phone } = around
  const taste = TASTES[around.isDiagram ? 'diagram' : 'image']
  return targets.flatMap((target) =>
    approachesTo(target, at, taste).map(({ tip, angle, cost }) => {
      const cover = coverOf(tip, angle, length)
      const meets = (box: Box) => cover.some((own) => gapBetween(own, box) < 0)
      const liesOn = (other: Footprint) =>
        other.kind === 'line'
          ? segmentsOf(other.points).some((segment) => cover.some((box) => passesThrough(segment, box, EDGE_CLEARANCE)))
          : !other.isLarge && !other.surrounds(target) && !target.surrounds(other) && meets(other.core)
      const crossed = around.regions.filter((other) => !isDeepStrictEqual(other.core, target.core) && liesOn(other))
      const onPhone = coverOf(phone.toPixels(sheet.toPercent(tip)), angle, arrowLength(phone.size.width)).slice(1)
      const flaws =
        Math.max(0, ...onPhone.map((box) => phone.inkIn(box))) * COST.coveredInk * PHONE_SHARE +
        inkCost(cover, target, sheet) +
        crossed.length * ARROW_COST.onRegion +
        (around.taken.some(meets) ? ARROW_COST.onMark : 0) +
        (cover.every((box) => encloses(sheet.box, box)) ? 0 : taste.inMargin)
      return { tip, angle, cover, cost: cost + flaws }
    }),
  )
}

function inkCost(cover: readonly Box[], target: Footprint, sheet: Sheet): number {
  const inks = cover.map((box) => sheet.inkIn(box))
  const mean = inks.reduce((sum, ink) => sum + ink, 0) / inks.length
  // The head is always near the ink of its own control.
  const near = cover.map((box) => padded(box, SURROUNDINGS)).filter((box) => gapBetween(box, target.core) > 0)
  const beside = Math.max(0, ...near.map((box) => sheet.inkIn(box)))
  return (Math.max(...inks) + 2 * mean) * COST.coveredInk + Math.min(1, 4 * beside) * COST.besideInk
}

function approachesTo(target: Footprint, at: ArrowWish['at'], taste: typeof TASTES.image): Omit<Choice, 'cover'>[] {
  if (typeof at === 'object') {
    const tip = target.nearestTo(at)
    // From a point inside its region, an arrow comes in by the nearest edge.
    const [from, to] = target.holds(at) ? [at, tip] : [tip, at]
    return [{ tip, angle: round((Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI + 360, 1) % 360, cost: 0 }]
  }
  const isRow = target.core.width > MIN_ROW_ASPECT * target.core.height
  const costOf = (side: Side) => COST.side[side] + (isRow && AXES[side].along === 'x' ? ARROW_COST.acrossRow : 0)
  const square = (at ? [at] : SIDES).flatMap((side) =>
    Array.from({ length: PORTS }, (_, port) => ({
      tip: target.portOn(side, port),
      angle: ANGLES[side],
      cost: costOf(side) + (port > 0 ? taste.offCentre : 0),
    })),
  )
  const slanted = SLANTS.map((angle) => ({
    tip: outermost(target, angle),
    angle,
    cost: taste.slant + (isRow ? ARROW_COST.acrossRow : 0),
  }))
  return at ? square : [...square, ...slanted]
}

/** The corner that reaches furthest in a direction. An edge is pointed at in its middle. */
function outermost(target: Footprint, angle: number): Point {
  if (target.kind === 'line') return target.portOn('top', 0)
  const way = alongArrow({ x: 0, y: 0 }, angle, 1)
  const reach = ({ x, y }: Point) => x * way.x + y * way.y
  return target.points.reduce((best, point) => (reach(point) > reach(best) ? point : best), middleOf(target.core))
}
