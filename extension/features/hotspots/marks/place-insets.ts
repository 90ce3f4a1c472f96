import { boxAround, gapBetween, inPixelsOf, middleOf, nearestIn, padded } from '../../../base/geometry/boxes'
import { clamp } from '../../../base/geometry/clamp'
import { comeNear, distanceBetween, passesThrough, type Segment } from '../../../base/geometry/segments'
import type { Box, Point, Size } from '../../../base/geometry/types'
import type { Side } from '../../../model/shape'
import { COST } from '../layout/costs'
import { AXES, edgeOf, pointAt } from '../layout/sides'
import type { InsetPlace } from './placed-marks'
import type { Sheet } from './sheet'

/** An inset enlarges until it shows the image's own pixels, within these limits. */
const ZOOM = { min: 2, max: 2.5, maxOnPhone: 4 }
/** An inset is at most this share of the image's width high, so that it fits on a screen with its source. */
const MAX_HEIGHT = 0.75
/** In pixels: from the edge of the image, from its source, and from anything else. */
const GAP = { edge: 10, source: 18, other: 8 }
/** Places are tried at this many stops across the image, and down. */
const STOPS = 28
/** Shares of the stretch that two boxes have in common, where the line between them may run. The best first. */
const JOIN_SHARES = [0.5, 0.3, 0.7, 0.12, 0.88]

/** On the scale of the markers' `COST`. */
const INSET_COST = {
  /** For hiding solid text. A word or two under an inset already cost more than the margin does. */
  coveredInk: 30_000,
  /** A long line is less of a flaw than for a marker, since it joins two things that look alike. */
  join: 0.3,
  inMargin: { top: 130, bottom: 90 },
  crossedMark: 150,
  wrongSide: 10_000,
}

export interface InsetWish {
  /** In percent. */
  source: Box
  at?: Side | Point
}

interface Around {
  /** In pixels: regions and other marks. */
  taken: readonly Box[]
  /** How many pixels the image has across. */
  pixels: number | undefined
  isPhone: boolean
}

/** In pixels. */
interface Choice extends InsetPlace {
  cost: number
}

interface Others {
  placed: readonly Choice[]
  /** In pixels: the arrows and regions that the line to an inset should not cross. */
  inTheWay: readonly Box[]
}

/** Puts each inset on empty ground near what it enlarges, or else in the margin. On a phone, all go below the image. */
export function placeInsets(wishes: readonly InsetWish[], sheet: Sheet, around: Around): InsetPlace[] {
  const sources = wishes.map(({ source }) => inPixelsOf(source, sheet.size))
  const placed: Choice[] = []
  for (const [index, source] of sources.entries()) {
    const at = around.isPhone ? undefined : wishes[index]?.at
    const size = sizeOf(source, sheet, around)
    const insets = placed.map(({ box }) => box)
    const obstacles = [...around.taken, ...sources, ...insets]
    // What touches the source is its own region, or one around it.
    const inTheWay = [...around.taken, ...sources].filter((box) => gapBetween(box, source) > 0)
    const onImage = around.isPhone
      ? []
      : boxesOnImage(size, sheet).filter((box) => gapBetween(box, source) >= GAP.source)
    const choices = [...onImage, ...boxesInMargins(size, source, obstacles, sheet, around.isPhone)]
      .filter((box) => obstacles.every((other) => gapBetween(box, other) >= GAP.other))
      .map((box) => priceOf(box, source, typeof at === 'object' ? sheet.toPixels(at) : at, sheet, { placed, inTheWay }))
    placed.push(choices.reduce((best, other) => (other.cost < best.cost ? other : best)))
  }
  return placed.map(({ box, join: [from, to] }) => ({
    box: sheet.boxInPercent(box),
    join: [sheet.toPercent(from), sheet.toPercent(to)],
  }))
}

function sizeOf(source: Box, { size }: Sheet, { pixels = 0, isPhone }: Around): Size {
  const wanted = clamp(pixels / size.width, ZOOM.min, isPhone ? ZOOM.maxOnPhone : ZOOM.max)
  const zoom = Math.min(wanted, size.width / source.width, Math.max(1, (MAX_HEIGHT * size.width) / source.height))
  return { width: source.width * zoom, height: source.height * zoom }
}

function boxesOnImage(size: Size, sheet: Sheet): Box[] {
  const stopsIn = (room: number) => (room < 0 ? [] : stops(room).map((stop) => GAP.edge + stop))
  const lefts = stopsIn(sheet.size.width - size.width - 2 * GAP.edge)
  const tops = stopsIn(sheet.size.height - size.height - 2 * GAP.edge)
  return tops.flatMap((y) => lefts.map((x) => ({ x, y, ...size })))
}

/** Beside what is there already, or in a new row. The last row is always free. */
function boxesInMargins(size: Size, source: Box, others: readonly Box[], sheet: Sheet, isPhone: boolean): Box[] {
  const room = Math.max(0, sheet.size.width - size.width)
  const lefts = [clamp(boxAround(middleOf(source), size).x, 0, room), ...stops(room)]
  const rows = [sheet.box, ...others]
  const below = rows.map(({ y, height }) => Math.max(y + height, sheet.size.height) + GAP.source)
  const above = isPhone ? [] : rows.map(({ y }) => Math.min(y, 0) - GAP.source - size.height)
  return [...new Set([...below, ...above])].flatMap((y) => lefts.map((x) => ({ x, y, ...size })))
}

function stops(room: number): number[] {
  return Array.from({ length: STOPS + 1 }, (_, stop) => (room * stop) / STOPS)
}

function priceOf(box: Box, source: Box, at: InsetWish['at'], sheet: Sheet, { placed, inTheWay }: Others): Choice {
  const crosses = (join: Segment) =>
    placed.filter((other) => passesThrough(join, other.box, 0) || comeNear(join, other.join, GAP.other / 2)).length +
    Number(inTheWay.some((other) => passesThrough(join, other, GAP.other / 2)))
  const joins = joinsBetween(source, box).map((join, rank) => {
    const isSquare = join[0].x === join[1].x || join[0].y === join[1].y
    const flaws = sheet.inkAlong(join) * COST.crossedInk + crosses(join) * INSET_COST.crossedMark
    return { join, cost: rank + distanceBetween(...join) * INSET_COST.join + flaws + (isSquare ? 0 : COST.slant) }
  })
  const { join, cost } = joins.reduce((best, other) => (other.cost < best.cost ? other : best))
  // An author's point wins over all that it hides.
  if (typeof at === 'object') return { box, join, cost: distanceBetween(at, middleOf(box)) }
  const flaws =
    sheet.inkIn(padded(box, GAP.other / 2)) * INSET_COST.coveredInk +
    placed.filter((other) => passesThrough(other.join, box, GAP.other / 2)).length * INSET_COST.crossedMark +
    (box.y < 0 ? INSET_COST.inMargin.top : box.y > sheet.size.height ? INSET_COST.inMargin.bottom : 0) +
    (at && !liesOn(at, box, source) ? INSET_COST.wrongSide : 0) +
    // Of places that are as good, the one that is most in line with its source.
    distanceBetween(middleOf(box), middleOf(source)) / 100
  return { box, join, cost: cost + flaws }
}

function liesOn(side: Side, box: Box, source: Box): boolean {
  const { outwards, depth } = AXES[side]
  return outwards * (edgeOf(box, side) - edgeOf(source, side)) >= box[depth]
}

/** Square lines where the two boxes face each other, and else the one between their nearest corners. */
function joinsBetween(source: Box, box: Box): Segment[] {
  const side =
    (['top', 'bottom', 'left', 'right'] as const).find((candidate) => liesOn(candidate, box, source)) ?? 'bottom'
  const { along, length, outwards, depth } = AXES[side]
  const low = Math.max(source[along], box[along])
  const high = Math.min(source[along] + source[length], box[along] + box[length])
  if (high - low < GAP.other) {
    const from = nearestIn(source, middleOf(box))
    return [[from, nearestIn(box, from)]]
  }
  return JOIN_SHARES.map((share) => low + (high - low) * share).map((line) => [
    pointAt(side, line, edgeOf(source, side)),
    pointAt(side, line, edgeOf(box, side) - outwards * box[depth]),
  ])
}
