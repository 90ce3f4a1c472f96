import type { Segment } from '../../../base/geometry/segments'
import type { Box, Point } from '../../../base/geometry/types'
import type { Shape } from '../../../model/shape'

// A mark is placed once, and scales with its image. All here is in percent of what shows of the image.

export interface PlacedArrow {
  tip: Point
  /** The way from its tip to its tail, in degrees clockwise from the right. */
  angle: number
}

export interface InsetPlace {
  /** It may lie above or below the image. */
  box: Box
  /** From what it enlarges. */
  join: Segment
}

export interface PlacedInset {
  /** What it enlarges, in percent of the whole image. */
  view: Box
  /** The same, in percent of what shows. */
  source: Box
  wide: InsetPlace
  /** On a phone. */
  narrow: InsetPlace
}

export interface PlacedMarks {
  /** In pixels: how wide the image was taken to be. */
  width: number
  /** The outlines of each box. */
  boxes: Shape[][]
  arrows: PlacedArrow[]
  insets: PlacedInset[]
}

export const NO_MARKS: Readonly<PlacedMarks> = { width: 1, boxes: [], arrows: [], insets: [] }

export function isEmpty({ boxes, arrows, insets }: PlacedMarks): boolean {
  return boxes.length + arrows.length + insets.length === 0
}
