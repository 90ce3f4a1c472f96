import type { Box, Point } from './types'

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
