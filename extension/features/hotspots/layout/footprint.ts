import { boxOf, encloses, holds, middleOf, nearestIn, padded } from '../../../base/geometry/boxes'
import {
  distanceBetween,
  isInPolygon,
  lengthOf,
  nearestOn,
  pointAlong,
  segmentsOf,
  type Segment,
} from '../../../base/geometry/segments'
import type { Box, Point, Size } from '../../../base/geometry/types'
import { POINT_RADIUS, type Place, type Shape, type Side } from '../../../model/shape'
import { MARKER_SIZE, type Subject } from './layout'
import { AXES, edgeOf, markerSizeOf, pointAt } from './sides'

/** A marker may lie inside a region that is at least this wide and high. Any other is small. */
const LARGE = MARKER_SIZE * 2.6
/** Shares of the way along an edge of a diagram, best first. */
export const ALONG_AN_EDGE = [0.5, 0.35, 0.65, 0.2, 0.8]
const ELLIPSE_CORNERS = 24

/** A shape at one width of its image, in pixels, as something to point at and to keep clear of. */
export class Footprint {
  readonly kind: Shape['kind']
  readonly rank: number
  readonly isMarked: boolean
  readonly at: Place | undefined
  readonly markerSize: Size
  /** Its corners, or the points of an edge. */
  readonly points: Point[]
  /** Of the shape itself, so none for a point. */
  readonly core: Box
  /** With the ring of a point. */
  readonly box: Box
  readonly isLarge: boolean

  constructor({ shape, label, rank }: Subject, size: Size, markerHeight: number) {
    const toPixels = ({ x, y }: Point) => ({ x: (x * size.width) / 100, y: (y * size.height) / 100 })
    ;[this.kind, this.rank, this.isMarked] = [shape.kind, rank, label !== undefined]
    this.at = typeof shape.at === 'object' ? toPixels(shape.at) : shape.at
    this.markerSize = markerSizeOf(label ?? '', markerHeight)
    this.points = cornersOf(shape).map(toPixels)
    this.core = boxOf(this.points)
    this.box = shape.kind === 'point' ? padded(this.core, POINT_RADIUS) : this.core
    this.isLarge =
      (shape.kind === 'line' ? lengthOf(this.points) : Math.min(this.core.width, this.core.height)) >= LARGE
  }

  holds(point: Point): boolean {
    return (
      this.kind !== 'line' && holds(this.core, point) && (this.kind === 'rectangle' || isInPolygon(this.points, point))
    )
  }

  surrounds({ core }: Footprint): boolean {
    return this.kind !== 'line' && encloses(padded(this.box, 2), core)
  }

  nearestTo(point: Point): Point {
    const outline = this.kind === 'line' ? this.points : [...this.points, ...this.points.slice(0, 1)]
    return segmentsOf(outline)
      .map((segment) => nearestOn(segment, point))
      .reduce(
        (best, next) => (distanceBetween(next, point) < distanceBetween(best, point) ? next : best),
        this.points[0] ?? point,
      )
  }

  /** How much an edge runs along each axis at one of its points, from 0 to 1. */
  directionAt(point: Point): Point {
    const offBy = (segment: Segment) => distanceBetween(nearestOn(segment, point), point)
    const [[from, to] = [point, point]] = segmentsOf(this.points)
      .filter((ends) => distanceBetween(...ends) > 0)
      .sort((a, b) => offBy(a) - offBy(b))
    const length = distanceBetween(from, to)
    return length > 0 ? { x: Math.abs(to.x - from.x) / length, y: Math.abs(to.y - from.y) / length } : { x: 1, y: 1 }
  }

  /** Where a leader from `side` may end. Each `choice` from 0 to 4 gives another place, if the shape has one. */
  portOn(side: Side, choice: number): Point {
    if (this.kind === 'line') return pointAlong(this.points, ALONG_AN_EDGE[choice] ?? 0)
    const [low, high] = this.spanOn(side)
    const inset = Math.min(this.markerSize.height / 2, (high - low) / 4)
    const middle = (low + high) / 2
    const along = [middle, low + inset, high - inset, (low + middle) / 2, (middle + high) / 2][choice] ?? middle
    return pointAt(side, along, edgeOf(this.core, side))
  }

  /** The stretch of its outline that lies on that side of its box: all of it for a rectangle, a tip for most others. */
  spanOn(side: Side): [low: number, high: number] {
    const { along, across, length } = AXES[side]
    if (this.kind === 'rectangle') return [this.core[along], this.core[along] + this.core[length]]
    const isOutermost = (point: Point) => Math.abs(point[across] - edgeOf(this.core, side)) < 0.01
    const tip = this.points.find(isOutermost) ?? middleOf(this.core)
    const [from, to] = segmentsOf([...this.points, ...this.points.slice(0, 1)]).find((ends) =>
      ends.every(isOutermost),
    ) ?? [tip, tip]
    return [Math.min(from[along], to[along]), Math.max(from[along], to[along])]
  }

  /** How far out on `side` a marker has to be, for a leader that ends at `port`. */
  reachOn(side: Side, port: Point): number {
    return this.kind === 'line' && this.isLarge ? port[AXES[side].across] : edgeOf(this.box, side)
  }
}

function cornersOf(shape: Shape): Point[] {
  if ('points' in shape) return shape.points
  const { x, y } = shape
  if (shape.kind === 'point') return [{ x, y }]
  if (shape.kind === 'rectangle') {
    const [right, bottom] = [x + shape.width, y + shape.height]
    return [
      { x, y },
      { x: right, y },
      { x: right, y: bottom },
      { x, y: bottom },
    ]
  }
  return Array.from({ length: ELLIPSE_CORNERS }, (_, corner) => {
    const angle = (corner * 2 * Math.PI) / ELLIPSE_CORNERS
    // A circle may reach over the edge of the image, where it is cut off.
    return nearestIn(
      { x: 0, y: 0, width: 100, height: 100 },
      { x: x + shape.rx * Math.cos(angle), y: y + shape.ry * Math.sin(angle) },
    )
  })
}
