import { boxOf } from '../base/geometry/boxes'
import type { Box, Point } from '../base/geometry/types'

export const SIDES = ['left', 'top', 'right', 'bottom'] as const
export type Side = (typeof SIDES)[number]

/** Where an author wants a marker: beside a side, at a point in percent of the image, or nowhere. */
export type Place = Side | Point | 'none'

/**
 * A shape on an image, in percent of its width and height.
 * A circle is an ellipse here, because the two percents differ unless the image is square.
 */
export type Shape = { at?: Place } & (
  | ({ kind: 'rectangle' } & Box)
  | ({ kind: 'point' } & Point)
  | ({ kind: 'ellipse'; rx: number; ry: number } & Point)
  | { kind: 'polygon'; points: Point[] }
  /** An edge of a diagram. */
  | { kind: 'line'; points: Point[] }
)

/** A point shows as a ring of this radius, in CSS pixels whatever the size of the image. */
export const POINT_RADIUS = 16

export function boundsOf(shape: Shape): Box {
  if ('points' in shape) return boxOf(shape.points)
  if (shape.kind === 'rectangle') return shape
  const [rx, ry] = shape.kind === 'ellipse' ? [shape.rx, shape.ry] : [0, 0]
  return { x: shape.x - rx, y: shape.y - ry, width: rx * 2, height: ry * 2 }
}

export function areaOf(shape: Shape): number {
  switch (shape.kind) {
    case 'rectangle':
      return shape.width * shape.height
    case 'point':
    case 'line':
      return 0
    case 'ellipse':
      return Math.PI * shape.rx * shape.ry
    case 'polygon':
      return Math.abs(shape.points.reduce((sum, a, i, all) => sum + cross(a, all.at(i - 1) ?? a), 0)) / 2
  }
}

function cross(a: Point, b: Point): number {
  return a.x * b.y - a.y * b.x
}
