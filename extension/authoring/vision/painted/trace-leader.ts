import { boxOf, holds, middleOf, padded, wholePixelsOf } from '../../../base/geometry/boxes'
import type { Box, Point } from '../../../base/geometry/types'
import { colourAt, distanceOf } from '../colours'
import type { Pixels } from '../pixels'
import { isVivid } from './describe-look'
import type { Numeral } from './gather-sets'

/** Spreading stops after this many pixels, so that a panel in the leader's colour is not flooded to its end. */
const MAX_PIXELS = 60_000
/** A leader's pixels may differ from the paint by this share of its contrast, because a thin line looks paler. */
const TOLERANCE_SHARE = 0.6
/** They never differ by more than this many levels, or other colours would pass as the paint. */
const MAX_TOLERANCE = 90
/** This many pixels around bare digits or a filled badge are their blurred edge, and are not part of a leader. */
const RIM = 1.5
/** A ring lies outside its badge's box. It takes these pixels, plus one for each `heightPerPixel` of the badge. */
const RING = { pixels: 2, heightPerPixel: 7 }
/** A leader starts within this many pixels of a badge's rim, because it is drawn to touch the badge. */
const MAX_GAP_AT_BADGE = 2
/** A leader starts within this many digit heights of bare digits, because it is drawn to keep clear of them. */
const MAX_GAP_AT_DIGITS = 1.3
/** The line has forked where a front is wider than both these pixels and this share of the numeral's height. */
const MAX_FRONT = { pixels: 10, share: 0.8 }
/** A leader must be thin for this many steps from its start. Later it may widen into an arrowhead. */
const THIN_STEPS = 4
/** A thin front has at most these pixels, plus one for each `heightPerPixel` of the numeral. More is an area. */
const THIN_FRONT = { pixels: 4, heightPerPixel: 3 }
/** A leader reaches at least these pixels and this share of the numeral's height. A shorter line is a stray stroke. */
const MIN_LENGTH = { pixels: 8, share: 0.4 }
/** A leader is followed for at least this many steps. Fewer would give it no direction. */
const MIN_STEPS = 4
/** The direction at the tip is taken from this many last steps, so that an earlier bend does not count. */
const DIRECTION_STEPS = 10

/** The line of a frame lies in a band along each side. It is this many pixels wide, or more for large numerals. */
const MIN_BAND = 4
/** The band is also at least as wide as the smallest frame divided by this, because large numerals have thick lines. */
const BANDS_PER_FRAME = 3
/** The line covers at least this share of each side between the corners. A bracket leaves one side open. */
const MIN_SIDE_COVER = 0.85
/** No paint lies more than this many bands inside a frame. Else the shape is a filled area or a grid. */
const MAX_FRAME_DEPTH = 1.5

/** A line in a numeral's colour that leads away from it. */
export interface Leader {
  points: Point[]
  /** Where it ends, and a step of one pixel onwards. It is absent if the line forks, as a bracket does. */
  end?: { tip: Point; onwards: Point }
  /** The painted rectangle that it runs into. */
  frame?: Box
}

/**
 * Spreads from the numeral through the pixels of its colour, one step at a time. The pixels that one step adds are
 * a front. The fronts stay small for as long as they follow a single line.
 */
export function traceLeader(image: Pixels, numeral: Numeral): Leader | undefined {
  const { height } = numeral.extent
  const { fronts, rim, reach } = spreadFrom(numeral, image)
  const widest = Math.max(MAX_FRONT.pixels, MAX_FRONT.share * height)
  const fork = fronts.findIndex((front, step) => step > 0 && Math.max(boxOf(front).width, boxOf(front).height) > widest)
  const line = fork < 0 ? fronts : fronts.slice(0, fork)
  const thinFront = THIN_FRONT.pixels + height / THIN_FRONT.heightPerPixel
  const isThin = line.slice(1, 1 + THIN_STEPS).every((front) => front.length <= thinFront)
  const isLong = line.length + reach - rim >= Math.max(MIN_LENGTH.pixels, MIN_LENGTH.share * height)
  if (!isThin || !isLong || line.length < MIN_STEPS) return undefined
  const points = fronts.flat()
  return fork < 0 ? { points, end: endOf(line) } : { points, frame: frameOf(fronts.slice(fork).flat(), widest) }
}

/** The first front is the paint that lies between `rim` and `reach` pixels from the numeral. */
function spreadFrom(numeral: Numeral, image: Pixels): { fronts: Point[][]; rim: number; reach: number } {
  const { extent, badge, ink, ground, box } = numeral
  const isBare = extent === box
  // The green channel stands for lightness here.
  const hasLightPlainInk = !isVivid(ink) && ink[1] > ground[1]
  const isFilled = !isBare && (isVivid(ground) || hasLightPlainInk)
  const paint = isFilled ? ground : ink
  const paper = isFilled ? (badge?.edge ?? ink) : ground
  const contrast = Math.max(distanceOf(paint, paper), distanceOf(ink, ground))
  const tolerance = Math.min(MAX_TOLERANCE, TOLERANCE_SHARE * contrast)
  const rim = isBare || isFilled ? RIM : RING.pixels + extent.height / RING.heightPerPixel
  const reach = rim + (isBare ? MAX_GAP_AT_DIGITS * box.height : MAX_GAP_AT_BADGE)
  const seen = new Set<number>()
  const enter = (point: Point) => {
    const { x, y } = point
    if (x < 0 || y < 0 || x >= image.width || y >= image.height || seen.has(y * image.width + x)) return false
    seen.add(y * image.width + x)
    return !isInNumeral(point, numeral, rim) && distanceOf(colourAt(image, point), paint) <= tolerance
  }
  const near = wholePixelsOf(padded(extent, reach), { x: 0, y: 0, width: image.width, height: image.height })
  const fronts = [pointsIn(near).filter((point) => isInNumeral(point, numeral, reach) && enter(point))]
  for (let front = fronts[0] ?? []; front.length > 0 && seen.size < MAX_PIXELS; fronts.push(front))
    front = front.flatMap(({ x, y }) => pointsIn(padded({ x, y, width: 1, height: 1 }, 1)).filter(enter))
  return { fronts: fronts.filter((front) => front.length > 0), rim, reach }
}

function isInNumeral(pixel: Point, { extent, isRound }: Numeral, margin: number): boolean {
  const point = { x: pixel.x + 0.5, y: pixel.y + 0.5 }
  if (!isRound) return holds(padded(extent, margin), point)
  const { x, y } = middleOf(extent)
  return Math.hypot(point.x - x, point.y - y) <= extent.height / 2 + margin
}

function pointsIn({ x, y, width, height }: Box): Point[] {
  return Array.from({ length: width * height }, (_, index) => ({
    x: x + (index % width),
    y: y + Math.floor(index / width),
  }))
}

function endOf(line: readonly Point[][]): Leader['end'] {
  const before = middleOf(boxOf(line.at(-Math.min(DIRECTION_STEPS, line.length)) ?? []))
  const tip = middleOf(boxOf(line.at(-1) ?? []))
  const length = Math.hypot(tip.x - before.x, tip.y - before.y) || 1
  return { tip, onwards: { x: (tip.x - before.x) / length, y: (tip.y - before.y) / length } }
}

/** The box of the points, if they run along all four of its sides and leave the inside empty. */
function frameOf(points: readonly Point[], minSide: number): Box | undefined {
  const box = boxOf(points)
  const band = Math.max(MIN_BAND, minSide / BANDS_PER_FRAME)
  const sides = [
    { on: points.filter(({ y }) => y <= box.y + band).map(({ x }) => x), length: box.width },
    { on: points.filter(({ y }) => y >= box.y + box.height - band).map(({ x }) => x), length: box.width },
    { on: points.filter(({ x }) => x <= box.x + band).map(({ y }) => y), length: box.height },
    { on: points.filter(({ x }) => x >= box.x + box.width - band).map(({ y }) => y), length: box.height },
  ]
  const isClosed = sides.every(({ on, length }) => {
    const covered = new Set(on).size
    // The two sides that meet this one each reach into its band, so more than those must be covered.
    return length >= minSide && covered >= MIN_SIDE_COVER * (length - 2 * minSide) && covered > 2 * band
  })
  const isHollow = points.every((point) => !holds(padded(box, -MAX_FRAME_DEPTH * band), point))
  return isClosed && isHollow ? box : undefined
}
