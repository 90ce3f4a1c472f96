import { clamp } from './clamp'
import { round } from './round'
import type { Box, Point, Size } from './types'

export function boxOf(points: readonly Point[]): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity]
  for (const { x, y } of points)
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)]
  return { x: left, y: top, width: right - left, height: bottom - top }
}

export function unionOf(things: readonly { box: Box }[]): Box {
  return boxOf(things.flatMap(({ box }) => [box, { x: box.x + box.width, y: box.y + box.height }]))
}

export function middleOf({ x, y, width, height }: Box): Point {
  return { x: x + width / 2, y: y + height / 2 }
}

export function holds(box: Box, { x, y }: Point): boolean {
  return x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height
}

export function padded({ x, y, width, height }: Box, padding: number): Box {
  return { x: x - padding, y: y - padding, width: width + padding * 2, height: height + padding * 2 }
}

/** Undefined for boxes that only touch, or lie apart. */
export function intersectionOf(a: Box, b: Box): Box | undefined {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)]
  const [width, height] = [Math.min(a.x + a.width, b.x + b.width) - x, Math.min(a.y + a.height, b.y + b.height) - y]
  return width > 0 && height > 0 ? { x, y, width, height } : undefined
}

/** The whole pixels that `box` covers inside `within`: at least one, the nearest. */
export function wholePixelsOf(box: Box, within: Box): Box {
  const span = (start: number, length: number, low: number, extent: number): [number, number] => {
    const from = clamp(Math.round(start), low, low + extent - 1)
    return [from, Math.max(1, Math.min(Math.round(start + length), low + extent) - from)]
  }
  const [x, width] = span(box.x, box.width, within.x, within.width)
  const [y, height] = span(box.y, box.height, within.y, within.height)
  return { x, y, width, height }
}

export function scaled({ x, y, width, height }: Box, across: number, down = across): Box {
  return { x: x * across, y: y * down, width: width * across, height: height * down }
}

/** An image in its own percent. */
export const WHOLE: Readonly<Box> = { x: 0, y: 0, width: 100, height: 100 }

/** A box in percent, as pixels of `size`. */
export function inPixelsOf(box: Box, size: Size): Box {
  return scaled(box, size.width / 100, size.height / 100)
}

/** `box` in percent of `frame`. Both are in the same units. */
export function inPercentOf(box: Box, frame: Box): Box {
  return scaled({ ...box, x: box.x - frame.x, y: box.y - frame.y }, 100 / frame.width, 100 / frame.height)
}

/** As a `viewBox` is written. */
export function formatBox({ x, y, width, height }: Box): string {
  return [x, y, width, height].map((length) => round(length)).join(' ')
}

/** `point` itself, if `box` holds it. */
export function nearestIn(box: Box, { x, y }: Point): Point {
  return { x: clamp(x, box.x, box.x + box.width), y: clamp(y, box.y, box.y + box.height) }
}

/** How far two boxes are apart along the axis that parts them most. Below 0 if they overlap. */
export function gapBetween(a: Box, b: Box): number {
  return Math.max(a.x - b.x - b.width, b.x - a.x - a.width, a.y - b.y - b.height, b.y - a.y - a.height)
}

export function encloses(outer: Box, inner: Box): boolean {
  return holds(outer, inner) && holds(outer, { x: inner.x + inner.width, y: inner.y + inner.height })
}

export function boxAround({ x, y }: Point, { width, height }: Size): Box {
  return { x: x - width / 2, y: y - height / 2, width, height }
}
