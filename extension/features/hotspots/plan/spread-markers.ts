import type { Point, Size } from '../../../base/geometry/types'

/** As in the stylesheet: a marker's size in pixels, and the step by which it moves aside. */
export const MARKER_SIZE = 22
const STEP = MARKER_SIZE * 1.15
/** Beyond these, a marker would be too far from its region to be of use. */
const STEPS = [0, 1, 2, 3, 4, 5, 6]

/** For each marker, its top left corner in pixels of `size`, and the steps sideways that keep it clear of earlier ones. */
export function spreadMarkers(anchors: readonly Point[], { width, height }: Size): (Point & { steps: number })[] {
  const placed: (Point & { steps: number })[] = []
  for (const { x, y } of anchors) {
    const top = Math.max(0, Math.min((y * height) / 100 - MARKER_SIZE / 2, height - MARKER_SIZE))
    const leftAfter = (steps: number) =>
      Math.max(0, Math.min(Math.max(0, (x * width) / 100 - MARKER_SIZE / 2) + steps * STEP, width - MARKER_SIZE))
    const isFree = (steps: number) =>
      placed.every(
        (other) => Math.abs(other.x - leftAfter(steps)) >= MARKER_SIZE || Math.abs(other.y - top) >= MARKER_SIZE,
      )
    const inwards = x > 50 ? -1 : 1
    const steps = STEPS.find((count) => isFree(count * inwards)) ?? 0
    placed.push({ x: leftAfter(steps * inwards), y: top, steps: steps * inwards })
  }
  return placed
}
