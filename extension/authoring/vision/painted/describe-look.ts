import { boxAround, middleOf, padded } from '../../../base/geometry/boxes'
import { clamp } from '../../../base/geometry/clamp'
import type { Box, Point } from '../../../base/geometry/types'
import { colourAt, distanceOf, medianOf, type Colour } from '../colours'
import type { Pixels } from '../pixels'
import { chroma, quantile } from '../plane'
import type { Glyphs } from './find-glyphs'

const RAYS = 24
/** In levels of 255. */
const VIVID = 70
/** In pixels. What is smaller is a letter around its hole. */
const MIN_BADGE = 10

/** A disc, ring or square around a number. */
export interface Badge {
  box: Box
  isRound: boolean
  /** What lies at its edge: its ring, or else the screenshot. */
  edge: Colour
}

export interface Look {
  ink: Colour
  ground: Colour
  badge?: Badge
}

export function describeLook(image: Pixels, { box, plane, level }: Glyphs): Look {
  const [inks, grounds]: [{ colour: Colour; strength: number }[], Colour[]] = [[], []]
  const around = padded(box, 1)
  const step = Math.ceil(box.height / 24)
  for (let y = around.y; y < around.y + around.height; y += step) {
    for (let x = around.x; x < around.x + around.width; x += step) {
      const [strength, colour] = [plane.data[y * plane.width + x] ?? 0, colourAt(image, { x, y })]
      if (strength >= level) inks.push({ colour, strength })
      else grounds.push(colour)
    }
  }
  // The edges of a stroke are a blend of the two.
  const ink = medianOf(
    inks
      .sort((a, b) => b.strength - a.strength)
      .slice(0, 1 + (inks.length >> 1))
      .map(({ colour }) => colour),
  )
  const ground = medianOf(
    grounds.sort((a, b) => distanceOf(b, ink) - distanceOf(a, ink)).slice(0, 1 + 0.7 * grounds.length),
  )
  return {
    ink,
    ground,
    badge: findBadge(image, box, ground, clamp(0.25 * distanceOf(ink, ground), 24, 48)),
  }
}

export function isVivid(colour: Colour): boolean {
  return chroma(...colour) >= VIVID
}

/** Rays go out from the digits until the ground ends. Most must end on one circle, or on one box. */
function findBadge(image: Pixels, digits: Box, ground: Colour, tolerance: number): Badge | undefined {
  const middle = middleOf(digits)
  const reach = Math.max(2.6 * digits.height, digits.width, 22)
  const ends = Array.from({ length: RAYS }, (_, ray) => {
    const [dx, dy] = [Math.cos((2 * Math.PI * ray) / RAYS), Math.sin((2 * Math.PI * ray) / RAYS)]
    const at = (length: number) => ({ x: middle.x + dx * length, y: middle.y + dy * length })
    const start = Math.min((digits.width / 2 + 1.2) / Math.abs(dx), (digits.height / 2 + 1.2) / Math.abs(dy))
    for (let length = start; length <= reach; length += 0.5) {
      const { x, y } = at(length)
      const isOff = x < 0 || y < 0 || x >= image.width || y >= image.height
      if (isOff || distanceOf(colourAt(image, { x, y }), ground) > tolerance)
        return { x, y, edge: colourAt(image, at(length + 0.8)) }
    }
    return undefined
  }).filter((end) => end !== undefined)
  if (ends.length < 0.7 * RAYS) return undefined
  const fit = [fitCircle(ends, middle), fitBox(ends)]
    .map(({ box, isRound, errorOf }) => {
      const slack = 0.8 + 0.035 * box.height
      return { box, isRound, hits: ends.filter((end) => Math.abs(errorOf(end)) <= slack).length }
    })
    .reduce((a, b) => (b.hits > a.hits ? b : a))
  const { box, isRound, hits } = fit
  const centre = middleOf(box)
  const isCentred =
    Math.abs(centre.x - middle.x) <= 0.2 * box.width && Math.abs(centre.y - middle.y) <= 0.2 * box.height
  const isCompact = box.width <= 1.9 * box.height && box.height <= 1.6 * box.width
  return hits >= 0.62 * RAYS && isCentred && isCompact && box.height >= MIN_BADGE
    ? { box, isRound, edge: medianOf(ends.map(({ edge }) => edge)) }
    : undefined
}

interface Fit {
  box: Box
  isRound: boolean
  errorOf: (point: Point) => number
}

/** Its centre moves towards the ends that are too far, a few times. Those that a leader lets out count little. */
function fitCircle(ends: readonly Point[], start: Point): Fit {
  let [centre, radius] = [start, 0]
  const lengthOf = ({ x, y }: Point) => Math.hypot(x - centre.x, y - centre.y)
  for (let round = 0; round < 6; round++) {
    radius = quantile(ends.map(lengthOf))
    const next = { ...centre }
    for (const end of ends) {
      const [length, limit] = [lengthOf(end), radius / 8]
      const pull = (1.5 * clamp(length - radius, -limit, limit)) / length / ends.length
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
  const [xs, ys] = [ends.map(({ x }) => x), ends.map(({ y }) => y)]
  const [left, top, right, bottom] = [quantile(xs, 0.1), quantile(ys, 0.1), quantile(xs, 0.9), quantile(ys, 0.9)]
  return {
    box: { x: left, y: top, width: right - left, height: bottom - top },
    isRound: false,
    errorOf: ({ x, y }) => Math.max(left - x, x - right, top - y, y - bottom),
  }
}
