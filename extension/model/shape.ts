import { boxOf } from '../base/geometry/boxes'
import type { Box, Point } from '../base/geometry/types'

/**
 * A shape on an image, in percent of its width and height.
 * A circle is an ellipse here, because the two percents differ unless the image is square.
 */
export type Shape =
  | ({ kind: 'rectangle' } & Box)
  | ({ kind: 'point' } & Point)
  | ({ kind: 'ellipse'; rx: number; ry: number } & Point)
  | { kind: 'polygon'; points: Point[] }
  /** An edge of a diagram. */
  | { kind: 'line'; points: Point[] }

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

/** Where a shape's marker goes: on its outline, at the top left, so that it hides little of what is shown. */
export function anchorOf(shape: Shape): Point {
  switch (shape.kind) {
    case 'rectangle':
    case 'point':
      return { x: shape.x, y: shape.y }
    case 'ellipse':
      return { x: Math.max(0, shape.x - shape.rx * Math.SQRT1_2), y: Math.max(0, shape.y - shape.ry * Math.SQRT1_2) }
    case 'polygon':
      return shape.points.reduce((best, point) => (point.x + point.y < best.x + best.y ? point : best))
    case 'line': {
      // Clear of the label, which is at the middle of a curved edge and all along a straight message.
      const place = shape.points.length > 4 ? (shape.points.length - 1) / 4 : 0
      const [from = { x: 0, y: 0 }, to = from] = shape.points.slice(Math.floor(place))
      return { x: from.x + (to.x - from.x) * (place % 1), y: from.y + (to.y - from.y) * (place % 1) }
    }
  }
}

function cross(a: Point, b: Point): number {
  return a.x * b.y - a.y * b.x
}
