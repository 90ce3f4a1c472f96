import {
  gapBetween,
  holds,
  inPercentOf,
  inPixelsOf,
  intersectionOf,
  padded,
  unionOf,
  WHOLE,
  wholePixelsOf,
} from '../../base/geometry/boxes'
import { clipPath } from '../../base/geometry/clip-path'
import type { Box, Point, Size } from '../../base/geometry/types'
import { ContentError } from '../../model/fault'
import type { Crop } from '../../model/figure-mark'
import { boundsOf, type Shape } from '../../model/shape'

/** A shape that only reaches into the room around the cropped region counts as inside if this share of it shows. */
const MIN_SHARE_SHOWN = 0.5
/** In percent. Regions that only share an edge may overlap by this much after rounding. */
const SLACK = 1e-6

export interface Cutting {
  size: Size
  /** In pixels of the image, on each side. */
  room: number
  onWholePixels: boolean
}

/** The part of an image that holds `shapes`, with room around them where the image has any. */
export function cropAround(shapes: readonly Shape[], { size, room, onWholePixels }: Cutting): Crop {
  const region = unionOf(shapes.map((shape) => ({ box: boundsOf(shape) })))
  if (region.width + region.height === 0) throw new ContentError('a point has no size; give a rectangle')
  const whole = { x: 0, y: 0, ...size }
  const wanted = intersectionOf(padded(inPixelsOf(region, size), room), whole) ?? whole
  return { region, view: inPercentOf(onWholePixels ? wholePixelsOf(wanted, whole) : wanted, whole) }
}

/** Those of `shapes` that show, cut at the edge, in percent of what shows. */
export function shapesInCrop(shapes: readonly Shape[], crop: Crop | undefined): Shape[] {
  if (!crop) return [...shapes]
  return shapes
    .filter((shape) => shows(boundsOf(shape), crop))
    .flatMap((shape) => {
      const moved = moveInto(crop.view, shape)
      const at = typeof shape.at === 'object' ? pointInCrop(shape.at, crop) : shape.at
      return moved ? { ...moved, at } : []
    })
}

/** Undefined for one that does not show. */
export function pointInCrop(point: Point, crop: Crop | undefined): Point | undefined {
  if (!crop) return point
  return holds(crop.view, point) ? movePoint(crop.view, point) : undefined
}

function shows(bounds: Box, { view, region }: Crop): boolean {
  // A point has no area, and neither has a level edge.
  const box = padded(bounds, bounds.width * bounds.height > 0 ? 0 : 2 * SLACK)
  const shown = intersectionOf(box, view)
  if (!shown) return false
  return gapBetween(box, region) < -SLACK || shown.width * shown.height >= MIN_SHARE_SHOWN * box.width * box.height
}

function moveInto(view: Box, shape: Shape): Shape | undefined {
  switch (shape.kind) {
    case 'rectangle': {
      const box = intersectionOf(inPercentOf(shape, view), WHOLE)
      return box && { ...shape, ...box }
    }
    case 'point':
      return { ...shape, ...movePoint(view, shape) }
    case 'ellipse':
      return {
        ...shape,
        ...movePoint(view, shape),
        rx: (shape.rx * 100) / view.width,
        ry: (shape.ry * 100) / view.height,
      }
    case 'polygon':
    case 'line': {
      const points = clipPath(shape.points, view, shape.kind === 'polygon').map((point) => movePoint(view, point))
      return points.length > 1 ? { ...shape, points } : undefined
    }
  }
}

function movePoint(view: Box, point: Point): Point {
  const { x, y } = inPercentOf({ ...point, width: 0, height: 0 }, view)
  return { x, y }
}
