import { clamp } from '../../../base/geometry/clamp'
import type { Point, Size } from '../../../base/geometry/types'
import type { Side } from '../../../model/shape'
import { packLine } from './pack-line'
import { AXES } from './sides'
import type { Footprint } from './footprint'

// The markers in one margin. Each leader runs square to the edge of the image, and fans out only beyond it. Since the
// markers keep the order of their leaders, the fan never crosses itself, and a rail can be packed anew for each comer.

/** Between two markers, in pixels. Their white rings meet there. */
export const MARKER_GAP = 2.5
const [MIN_FAN, MAX_FAN] = [7, 36]

export interface Stem {
  footprint: Footprint
  port: Point
}

export interface Rail {
  /** In their order, each with the middle of its marker along the side. */
  stems: readonly (Stem & { middle: number })[]
  /** How far all markers stand from their stems, and the furthest. */
  shift: number
  maxShift: number
}

export const EMPTY_RAIL: Rail = { stems: [], shift: 0, maxShift: 0 }

/** Undefined if there is no room. */
export function withStems(rail: Rail, added: readonly Stem[], side: Side, size: Size): Rail | undefined {
  const { along, length } = AXES[side]
  const stems = [...rail.stems, ...added].sort((a, b) => a.port[along] - b.port[along])
  const items = stems.map(({ footprint, port }) => ({ wish: port[along], length: footprint.markerSize[length] }))
  const middles = packLine(items, size[length], MARKER_GAP)
  if (!middles) return undefined
  const shifts = middles.map((middle, index) => Math.abs(middle - (items[index]?.wish ?? 0)))
  return {
    stems: stems.map((stem, index) => ({ ...stem, middle: middles[index] ?? 0 })),
    shift: shifts.reduce((sum, shift) => sum + shift, 0),
    maxShift: Math.max(...shifts),
  }
}

/** How much room a fan needs, so that its flattest leaders can be told apart. */
export function fanDepth(maxShift: number): number {
  return Math.round(clamp(4 + maxShift * 0.35, MIN_FAN, MAX_FAN))
}
