import type { Size } from '../../model/image'
import type { Point } from '../../regions/shape'

/** As in the stylesheet: a marker's size in pixels, and the step by which it moves aside. */
const SIZE = 22
const STEP = SIZE * 1.15
/** Beyond this, a marker would be too far from its region to be of use. */
const MAX_STEPS = 6

/** For each marker, how many steps sideways keep it clear of those before it, on an image shown at `size`. */
export function spreadMarkers(anchors: readonly Point[], { width, height }: Size): number[] {
  const placed: Point[] = []
  return anchors.map(({ x, y }) => {
    const top = Math.max(0, Math.min((y * height) / 100 - SIZE / 2, height - SIZE))
    const leftAfter = (steps: number) =>
      Math.max(0, Math.min(Math.max(0, (x * width) / 100 - SIZE / 2) + steps * STEP, width - SIZE))
    const isFree = (steps: number) =>
      placed.every((other) => Math.abs(other.x - leftAfter(steps)) >= SIZE || Math.abs(other.y - top) >= SIZE)
    const inwards = x > 50 ? -1 : 1
    const steps = Array.from({ length: MAX_STEPS + 1 }, (_, count) => count * inwards).find(isFree) ?? 0
    placed.push({ x: leftAfter(steps), y: top })
    return steps
  })
}
