import type { Size } from '../geometry/types'

/** By what share the proportions of two sizes differ: 0 if one is the other scaled. */
export function distortionBetween(a: Size, b: Size): number {
  return Math.abs((a.width * b.height) / (a.height * b.width) - 1)
}
