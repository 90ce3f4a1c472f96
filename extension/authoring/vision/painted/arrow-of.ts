import type { Point } from '../../../base/geometry/types'
import { quantile } from '../plane'

/** A painted arrow is at least this many pixels long. The arrow of an icon is shorter. */
const MIN_LENGTH = 28
/** It is at least this many times as long as its head is wide. */
const MIN_SLENDERNESS = 1.3
/** Its head is at least this many times as wide as its shaft, and this many pixels wider. */
const MIN_HEAD = { ratio: 1.6, pixels: 4 }
/** The widest part of its head lies between these multiples of that width from the tip. */
const HEAD_LENGTH = { min: 0.3, max: 2.5 }
/** Its tip is narrower than this share of its head. */
const MAX_TIP_SHARE = 0.5
/** Its shaft is nowhere wider than this share of its head. A shape with two heads points at nothing. */
const MAX_SHAFT_SHARE = 0.8

export interface Arrow {
  tip: Point
  /** A step of one pixel in the direction that it points. */
  onwards: Point
}

/** Undefined unless the points make a shaft with one head. The shaft may bend a little. */
export function arrowOf(points: readonly Point[]): Arrow | undefined {
  const slices = slicesOf(points)
  if (slices.length < MIN_LENGTH) return undefined
  return arrowTowardsFirst(slices) ?? arrowTowardsFirst(slices.toReversed())
}

/** A cut across the shape, one pixel thick. */
interface Slice {
  width: number
  middle: Point
}

function arrowTowardsFirst(slices: readonly Slice[]): Arrow | undefined {
  const widths = slices.map(({ width }) => width)
  const head = Math.max(...widths)
  const widest = widths.indexOf(head)
  const shaft = widths.slice(Math.ceil((widest + widths.length) / 2))
  const usual = quantile(shaft)
  const isArrow =
    widths.length >= MIN_SLENDERNESS * head &&
    head >= Math.max(MIN_HEAD.ratio * usual, usual + MIN_HEAD.pixels) &&
    widest >= HEAD_LENGTH.min * head &&
    widest <= HEAD_LENGTH.max * head &&
    (widths[0] ?? 0) < MAX_TIP_SHARE * head &&
    Math.max(...shaft) <= MAX_SHAFT_SHARE * head
  const [tip, behind] = [slices[0]?.middle, slices[Math.min(2 * widest, slices.length - 1)]?.middle]
  if (!isArrow || !tip || !behind) return undefined
  const length = Math.hypot(tip.x - behind.x, tip.y - behind.y)
  return { tip, onwards: { x: (tip.x - behind.x) / length, y: (tip.y - behind.y) / length } }
}

/** Along the direction in which the points spread most. */
function slicesOf(points: readonly Point[]): Slice[] {
  const meanOf = (value: (point: Point) => number) => points.reduce((sum, it) => sum + value(it), 0) / points.length
  const centre = { x: meanOf(({ x }) => x), y: meanOf(({ y }) => y) }
  const slant = meanOf(({ x, y }) => (x - centre.x) * (y - centre.y))
  const angle =
    Math.atan2(
      2 * slant,
      meanOf(({ x, y }) => (x - centre.x) ** 2 - (y - centre.y) ** 2),
    ) / 2
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)]
  const spans = new Map<number, { low: number; high: number }>()
  for (const { x, y } of points) {
    const [along, across] = [Math.round(x * cos + y * sin), y * cos - x * sin]
    const { low = across, high = across } = spans.get(along) ?? {}
    spans.set(along, { low: Math.min(low, across), high: Math.max(high, across) })
  }
  return [...spans]
    .sort(([a], [b]) => a - b)
    .map(([along, { low, high }]) => {
      const across = (low + high) / 2
      return { width: high - low + 1, middle: { x: along * cos - across * sin, y: along * sin + across * cos } }
    })
}
