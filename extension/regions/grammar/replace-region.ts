import { middleOf, nearestIn, unionOf } from '../../base/geometry/boxes'
import type { Point, Size } from '../../base/geometry/types'
import { boundsOf } from '../../model/shape'
import { coordinatesOf, formatCoordinates } from './format-region'
import { resolveRegion } from './resolve-region'
import { joinRegion, splitRegion } from './split-regions'

/** `next`, which has no place, with that of the `former` region. A point moves as far as the region has. */
export function replaceRegion(former: string, next: string, size: Size): string {
  const { parts, place } = splitRegion(former)
  const point = place === undefined ? undefined : coordinatesOf(place)
  const [from, to] = [middleOfRegion(joinRegion({ parts }), size), middleOfRegion(next, size)]
  if (point?.kind !== 'point' || !from || !to) return joinRegion({ parts: [next], place })
  const extent = point.unit === 'px' ? size : { width: 100, height: 100 }
  const [x = 0, y = 0] = point.numbers
  const moved = nearestIn(
    { x: 0, y: 0, ...extent },
    { x: x + ((to.x - from.x) * extent.width) / 100, y: y + ((to.y - from.y) * extent.height) / 100 },
  )
  return joinRegion({ parts: [next], place: formatCoordinates({ ...point, numbers: [moved.x, moved.y] }) })
}

/** In percent. Undefined for a region that has no coordinates on the image. */
function middleOfRegion(region: string, size: Size): Point | undefined {
  const shapes = resolveRegion(region, { name: '', getSize: () => size }, () => undefined)
  return shapes.length > 0 ? middleOf(unionOf(shapes.map((shape) => ({ box: boundsOf(shape) })))) : undefined
}
