import { round } from '../../base/geometry/round'
import type { Point, Size } from '../../base/geometry/types'
import { ContentError } from '../../model/fault'
import { areaOf, type Shape } from '../../model/shape'
import type { Coordinates } from './parse-part'

/** In percent. Forgives thirds that were rounded up. */
const TOLERANCE = 0.05

const IN_PERCENT: Size = { width: 100, height: 100 }

/**
 * Turns coordinates into a shape in percent, and checks that it lies on the image.
 * `getSize` is called only for a shape that depends on the size, and throws if there is none.
 */
export function placeShape({ kind, numbers, unit }: Coordinates, getSize: () => Size, pixelSize?: Size): Shape {
  const extent = unit === 'px' ? (pixelSize ?? getSize()) : IN_PERCENT
  const toPercent = (x: number, y: number): Point => ({ x: (x * 100) / extent.width, y: (y * 100) / extent.height })
  const place = (x: number, y: number): Point => {
    checkRange(x, extent.width, unit, 'left', 'right')
    checkRange(y, extent.height, unit, 'top', 'bottom')
    return toPercent(x, y)
  }
  const [x = 0, y = 0, width = 0, height = 0] = numbers
  switch (kind) {
    case 'point':
      return { kind, ...place(x, y) }
    case 'rectangle': {
      if (width <= 0 || height <= 0) throw new ContentError('its width and height must be more than 0')
      const corner = place(x, y)
      place(x + width, y + height)
      const span = toPercent(width, height)
      return { kind, ...corner, width: span.x, height: span.y }
    }
    case 'circle': {
      const rx = toPercent(width, 0).x
      if (rx <= 0 || rx > 100) throw new ContentError('its radius must be more than 0, and no more than the width')
      const size = getSize()
      return { kind: 'ellipse', ...place(x, y), rx, ry: (rx * size.width) / size.height }
    }
    case 'polygon': {
      const points = numbers.flatMap((value, i) => (i % 2 ? [] : [place(value, numbers[i + 1] ?? 0)]))
      if (isFlat(points)) throw new ContentError('its corners lie on one line; move one of them')
      return { kind, points }
    }
  }
}

/** A bow tie has no net area either, so every triangle is tried. */
function isFlat([first, ...others]: Point[]): boolean {
  return others.every((point, i) => {
    const points = [first ?? point, others[i - 1] ?? point, point]
    return areaOf({ kind: 'polygon', points }) < 1e-9
  })
}

function checkRange(value: number, limit: number, unit: Coordinates['unit'], low: string, high: string): void {
  if (value < 0) throw new ContentError(`it starts at ${round(value)}${unit}, beyond the ${low} edge; use 0 or more`)
  if (value <= limit * (1 + TOLERANCE / 100)) return
  const fix = unit === 'px' ? 'measure it on the image file' : 'a number is percent unless it ends in px'
  throw new ContentError(`it reaches ${round(value)}${unit}, beyond the ${high} edge at ${round(limit)}${unit}; ${fix}`)
}
