import { inPixelsOf } from '../../base/geometry/boxes'
import { clamp } from '../../base/geometry/clamp'
import { isInPolygon } from '../../base/geometry/segments'
import type { Point, Size } from '../../base/geometry/types'
import { boundsOf, type Shape } from '../../model/shape'

/** In pixels. A whole number that has been through percent is off by less. */
const SLACK = 1e-6
/** The corners of a pixel, and its middle. */
const PROBES = [
  [0, 0],
  [1, 0],
  [0, 1],
  [1, 1],
  [0.5, 0.5],
] as const

/** Calls `visit` for each pixel of an image that a shape covers, wholly or in part. */
export function forEachCoveredPixel(shape: Shape, size: Size, visit: (x: number, y: number) => void): void {
  const box = inPixelsOf(boundsOf(shape), size)
  const left = clamp(Math.floor(box.x + SLACK), 0, size.width)
  const top = clamp(Math.floor(box.y + SLACK), 0, size.height)
  const right = clamp(Math.ceil(box.x + box.width - SLACK), left, size.width)
  const bottom = clamp(Math.ceil(box.y + box.height - SLACK), top, size.height)
  const isCovered = (x: number, y: number) =>
    PROBES.some(([across, down]) =>
      holds(shape, { x: ((x + across) * 100) / size.width, y: ((y + down) * 100) / size.height }),
    )
  for (let y = top; y < bottom; y++) {
    for (let x = left; x < right; x++) if (shape.kind === 'rectangle' || isCovered(x, y)) visit(x, y)
  }
}

function holds(shape: Shape, point: Point): boolean {
  if (shape.kind === 'polygon') return isInPolygon(shape.points, point)
  return shape.kind === 'ellipse' && Math.hypot((point.x - shape.x) / shape.rx, (point.y - shape.y) / shape.ry) < 1
}
