import { boxAround, middleOf } from '../../../base/geometry/boxes'
import { clamp } from '../../../base/geometry/clamp'
import type { Box, Point } from '../../../base/geometry/types'
import { colourAt, distanceOf, medianOf, type Colour } from '../colours'
import type { Pixels } from '../pixels'
import { quantile } from '../plane'

/** This many rays go out from the digits, which is enough to tell a circle from a square. */
const RAYS = 24
/** A ray starts this many pixels outside the box of the digits, past their blurred edges. */
const RAY_START = 1.2
/** A ray advances this many pixels at a time, so that it cannot step over a thin ring. */
const RAY_STEP = 0.5
/** A ray goes at most this many digit heights from the middle. A larger shape is a button or a panel. */
const RAY_REACH = 2.6
/** A ray may always go this many pixels, because small digits often stand in a badge of the usual size. */
const MIN_RAY_REACH = 22
/** A ray ends where the colour has changed by more than this share of the contrast between ink and background. */
const EDGE_SHARE = 0.25
/** That change is kept within these levels, so that noise does not end a ray and a pale ring does. */
const EDGE_CONTRAST = { min: 24, max: 48 }
/** The colour of the edge is taken this many pixels past the end of a ray, where it is no longer a blend. */
const EDGE_DEPTH = 0.8
/** At least this share of the rays must end. The others may run out along a leader. */
const MIN_ENDED_SHARE = 0.7
/** At least this share of the rays must end on the fitted outline. Nearby text stops rays too, but not so evenly. */
const MIN_HIT_SHARE = 0.62
/** An end is on the outline if it misses it by at most these pixels plus this share of the badge's height. */
const HIT_SLACK = { pixels: 0.8, share: 0.035 }
/** The digits lie at most this share of the badge's size from its centre. Text in a cell or a field is further off. */
const MAX_OFFSET = 0.2
/** A badge is at most this many times as wide as it is high, which is enough for two digits. */
const MAX_WIDE_ASPECT = 1.9
/** A badge is at most this many times as high as it is wide. A taller shape is a strip between other things. */
const MAX_TALL_ASPECT = 1.6
/** A badge is at least this many pixels high. A smaller ring is a letter around its own hole. */
const MIN_BADGE_HEIGHT = 10

/** The centre of a circle is corrected this many times, which is enough for the small offset that digits have. */
const CIRCLE_ROUNDS = 6
/** One end pulls on the centre by at most this share of the radius, so that a ray along a leader counts little. */
const MAX_PULL = 1 / 8
/** The centre moves this many times the mean pull. That mean is only about half of the centre's real offset. */
const PULL_GAIN = 1.5
/** This share of the ends is ignored on each side of a box, because a few rays go too far. */
const STRAY_SHARE = 0.1

/** A disc, ring or square around a number. */
export interface Badge {
  box: Box
  isRound: boolean
  /** The colour at its edge. That is its ring, or else the screenshot around it. */
  edge: Colour
}

interface RayEnd extends Point {
  edge: Colour
}

interface Fit {
  box: Box
  isRound: boolean
  /** How many pixels a point lies outside the outline. */
  errorOf: (point: Point) => number
}

/** Sends rays out from the digits until the background ends. In a badge, most end on one circle or on one box. */
export function findBadge(image: Pixels, digits: Box, ink: Colour, ground: Colour): Badge | undefined {
  const tolerance = clamp(EDGE_SHARE * distanceOf(ink, ground), EDGE_CONTRAST.min, EDGE_CONTRAST.max)
  const ends = castRays(image, digits, ground, tolerance)
  if (ends.length < MIN_ENDED_SHARE * RAYS) return undefined
  const middle = middleOf(digits)
  const { box, isRound, hits } = [fitCircle(ends, middle), fitBox(ends)]
    .map((fit) => ({ ...fit, hits: countHits(fit, ends) }))
    .reduce((a, b) => (b.hits > a.hits ? b : a))
  const centre = middleOf(box)
  const isCentred =
    Math.abs(centre.x - middle.x) <= MAX_OFFSET * box.width && Math.abs(centre.y - middle.y) <= MAX_OFFSET * box.height
  const isCompact = box.width <= MAX_WIDE_ASPECT * box.height && box.height <= MAX_TALL_ASPECT * box.width
  return hits >= MIN_HIT_SHARE * RAYS && isCentred && isCompact && box.height >= MIN_BADGE_HEIGHT
    ? { box, isRound, edge: medianOf(ends.map(({ edge }) => edge)) }
    : undefined
}

function castRays(image: Pixels, digits: Box, ground: Colour, tolerance: number): RayEnd[] {
  const middle = middleOf(digits)
  const reach = Math.max(RAY_REACH * digits.height, digits.width, MIN_RAY_REACH)
  return Array.from({ length: RAYS }, (_, ray) => {
    const dx = Math.cos((2 * Math.PI * ray) / RAYS)
    const dy = Math.sin((2 * Math.PI * ray) / RAYS)
    const at = (length: number) => ({ x: middle.x + dx * length, y: middle.y + dy * length })
    const start = Math.min(
      (digits.width / 2 + RAY_START) / Math.abs(dx),
      (digits.height / 2 + RAY_START) / Math.abs(dy),
    )
    for (let length = start; length <= reach; length += RAY_STEP) {
      const { x, y } = at(length)
      const isOff = x < 0 || y < 0 || x >= image.width || y >= image.height
      if (isOff || distanceOf(colourAt(image, { x, y }), ground) > tolerance)
        return { x, y, edge: colourAt(image, at(length + EDGE_DEPTH)) }
    }
    return undefined
  }).filter((end) => end !== undefined)
}

function countHits({ box, errorOf }: Fit, ends: readonly Point[]): number {
  const slack = HIT_SLACK.pixels + HIT_SLACK.share * box.height
  return ends.filter((end) => Math.abs(errorOf(end)) <= slack).length
}

/** In each round, the centre moves towards the ends that lie outside the circle, and away from those inside it. */
function fitCircle(ends: readonly Point[], start: Point): Fit {
  let centre = start
  let radius = 0
  const lengthOf = ({ x, y }: Point) => Math.hypot(x - centre.x, y - centre.y)
  for (let round = 0; round < CIRCLE_ROUNDS; round++) {
    radius = quantile(ends.map(lengthOf))
    const limit = radius * MAX_PULL
    const next = { ...centre }
    for (const end of ends) {
      const length = lengthOf(end)
      const pull = (PULL_GAIN * clamp(length - radius, -limit, limit)) / length / ends.length
      next.x += (end.x - centre.x) * pull
      next.y += (end.y - centre.y) * pull
    }
    centre = next
  }
  return {
    box: boxAround(centre, { width: 2 * radius, height: 2 * radius }),
    isRound: true,
    errorOf: (end) => lengthOf(end) - radius,
  }
}

function fitBox(ends: readonly Point[]): Fit {
  const xs = ends.map(({ x }) => x)
  const ys = ends.map(({ y }) => y)
  const left = quantile(xs, STRAY_SHARE)
  const top = quantile(ys, STRAY_SHARE)
  const right = quantile(xs, 1 - STRAY_SHARE)
  const bottom = quantile(ys, 1 - STRAY_SHARE)
  return {
    box: { x: left, y: top, width: right - left, height: bottom - top },
    isRound: false,
    errorOf: ({ x, y }) => Math.max(left - x, x - right, top - y, y - bottom),
  }
}
