import { inPixelsOf, padded, unionOf } from '../../../base/geometry/boxes'
import { segmentsOf } from '../../../base/geometry/segments'
import type { Box, Point, Size } from '../../../base/geometry/types'
import { SIDES } from '../../../model/shape'
import { NO_MARGINS, type Margins, type Taken } from '../layout/layout'
import { AXES, edgeOf } from '../layout/sides'
import { alongArrow, arrowLength, coverOf } from './arrow-shape'
import type { InsetPlace, PlacedMarks } from './placed-marks'

/** In a window that is narrower than this, insets go below the image, as `css/marks.css` has it. */
const PHONE_WIDTH = 600
/** In pixels: the line around an inset, with its halo. */
export const INSET_BORDER = 4

/** What the marks take of the image at `size`. */
export function takenBy(marks: PlacedMarks, size: Size): Taken {
  const places = marks.insets.flatMap(({ wide, narrow }) => (size.width < PHONE_WIDTH ? [wide, narrow] : [wide]))
  const insets = places.map(({ box }) => padded(inPixelsOf(box, size), INSET_BORDER))
  const boxes = [...arrowCovers(marks, size), ...insets]
  const overhangs = overhangsOf(boxes, size)
  const lines = [
    ...marks.arrows.map(({ tip, angle }) => {
      const from = toPixels(tip, size)
      return [from, alongArrow(from, angle, arrowLength(size.width))] as const
    }),
    ...places.map(({ join: [from, to] }) => [toPixels(from, size), toPixels(to, size)] as const),
    ...insets.flatMap(({ x, y, width, height }) =>
      segmentsOf([
        { x, y },
        { x: x + width, y },
        { x: x + width, y: y + height },
        { x, y: y + height },
        { x, y },
      ]),
    ),
  ]
  return { boxes, lines, margins: SIDES.filter((side) => overhangs[side] > INSET_BORDER + 1) }
}

/** The room beside the image that arrows need, at the worst of `sizes`. */
export function marginsOfArrows(marks: PlacedMarks, sizes: readonly Size[]): Margins {
  return sizes.map((size) => overhangsOf(arrowCovers(marks, size), size)).reduce(widerOf, NO_MARGINS)
}

/** How far insets reach above and below the image, in percent of its height. */
export function reachOf(places: readonly InsetPlace[]): { top: number; bottom: number } {
  const { y, height } = unionOf([{ box: { x: 0, y: 0, width: 100, height: 100 } }, ...places])
  return { top: -y, bottom: y + height - 100 }
}

export function widerOf(a: Margins, b: Margins): Margins {
  return {
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.max(a.right, b.right),
    bottom: Math.max(a.bottom, b.bottom),
  }
}

function arrowCovers({ arrows }: PlacedMarks, size: Size): Box[] {
  return arrows.flatMap(({ tip, angle }) => coverOf(toPixels(tip, size), angle, arrowLength(size.width)))
}

function overhangsOf(boxes: readonly Box[], size: Size): Margins {
  const image = { x: 0, y: 0, ...size }
  const all = unionOf([image, ...boxes].map((box) => ({ box })))
  const margins = { ...NO_MARGINS }
  for (const side of SIDES)
    margins[side] = Math.ceil(Math.max(0, AXES[side].outwards * (edgeOf(all, side) - edgeOf(image, side)) - 0.01)) + 0
  return margins
}

function toPixels({ x, y }: Point, { width, height }: Size): Point {
  return { x: (x * width) / 100, y: (y * height) / 100 }
}
