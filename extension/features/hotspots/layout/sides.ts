import type { Box, Point, Size } from '../../../base/geometry/types'
import { measureText } from '../../../base/text/measure-text'
import type { Side } from '../../../model/shape'
import { FONT_SHARE, type Placement } from './layout'

// Whatever is done for one side is done for all four, in terms of `along` that side and `across` it.

export interface Axes {
  along: keyof Point
  across: keyof Point
  length: keyof Size
  depth: keyof Size
  /** The direction across that leads away from a box. */
  outwards: 1 | -1
}

export const AXES: Readonly<Record<Side, Axes>> = {
  left: { along: 'y', across: 'x', length: 'height', depth: 'width', outwards: -1 },
  right: { along: 'y', across: 'x', length: 'height', depth: 'width', outwards: 1 },
  top: { along: 'x', across: 'y', length: 'width', depth: 'height', outwards: -1 },
  bottom: { along: 'x', across: 'y', length: 'width', depth: 'height', outwards: 1 },
}

export function pointAt(side: Side, along: number, across: number): Point {
  return AXES[side].along === 'x' ? { x: along, y: across } : { x: across, y: along }
}

export function edgeOf(box: Box, side: Side): number {
  const { across, depth, outwards } = AXES[side]
  return box[across] + (outwards > 0 ? box[depth] : 0)
}

/** The box of a marker that lies `gap` away on one side of its anchor, or else is centred on it. */
export function markerBox(anchor: Point, side: Side | undefined, size: Size, gap = 0): Box {
  const box = { x: anchor.x - size.width / 2, y: anchor.y - size.height / 2, width: size.width, height: size.height }
  if (side) box[AXES[side].across] += AXES[side].outwards * (size[AXES[side].depth] / 2 + gap)
  return box
}

/** Round for up to two digits, and wider for more. */
export function markerSizeOf(label: string, height: number): Size {
  return {
    width: Math.max(height, measureText(label, { size: height * FONT_SHARE, isBold: true }) + height * 0.3),
    height,
  }
}

/** The part of a leader in a margin: from `foot`, on the edge of the image, to `beyond` pixels across from `tip`. */
export function fanOf({ anchor, side, gap, leader: [end], isStraight }: Placement) {
  if (!side || gap === undefined || !end) return undefined
  const { along, across, outwards } = AXES[side]
  const foot = pointAt(side, end[along], anchor[across])
  // Off its middle, a round marker begins a little further out.
  return { side, foot, tip: isStraight ? foot : anchor, beyond: outwards * (isStraight ? gap + 3 : gap) }
}
