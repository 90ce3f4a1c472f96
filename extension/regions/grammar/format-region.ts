import { round } from '../../base/geometry/round'
import type { Point, Size } from '../../base/geometry/types'
import { distortionBetween } from '../../base/images/distortion'
import { attempt } from '../../model/fault'
import type { Shape } from '../../model/shape'
import { parsePart, type Coordinates } from './parse-part'
import { joinRegion, splitRegion } from './split-regions'

/** Writes coordinates in the region grammar. */
export function formatCoordinates({ kind, numbers, unit }: Coordinates): string {
  const lengths = numbers.map((value) => `${round(value, 2)}${unit === 'px' ? 'px' : ''}`)
  if (kind === 'circle') return `circle(${lengths.join()})`
  if (kind !== 'polygon') return lengths.join()
  return `polygon(${lengths.flatMap((x, i) => (i % 2 ? [] : `${x},${lengths[i + 1] ?? ''}`)).join(' ')})`
}

/** Shapes as one region in percent, with the place of their marker. Undefined if one is an edge, which can only be named. */
export function formatShapes(shapes: readonly Shape[]): string | undefined {
  const parts = shapes.flatMap((shape) => formatShape(shape) ?? [])
  if (parts.length === 0 || parts.length < shapes.length) return undefined
  const { at } = shapes.find((shape) => typeof shape.at === 'object') ??
    shapes.find((shape) => shape.at !== 'none') ?? { at: 'none' }
  return joinRegion({ parts, place: typeof at === 'object' ? formatShape({ kind: 'point', ...at }) : at })
}

function formatShape(shape: Shape): string | undefined {
  const format = (kind: Coordinates['kind'], ...numbers: number[]) => formatCoordinates({ kind, numbers, unit: '%' })
  switch (shape.kind) {
    case 'rectangle':
      return format('rectangle', shape.x, shape.y, shape.width, shape.height)
    case 'point':
      return format('point', shape.x, shape.y)
    case 'ellipse':
      return format('circle', shape.x, shape.y, shape.rx)
    case 'polygon':
      return format('polygon', ...shape.points.flatMap(({ x, y }) => [x, y]))
    case 'line':
      return undefined
  }
}

/** Undefined for a part that is a name, or has a fault. */
export function coordinatesOf(part: string): Coordinates | undefined {
  const parsed = attempt(() => parsePart(part))
  return parsed && 'numbers' in parsed ? parsed : undefined
}

export function pointsOf({ numbers }: Pick<Coordinates, 'numbers'>): Point[] {
  return numbers.flatMap((x, index) => (index % 2 ? [] : { x, y: numbers[index + 1] ?? 0 }))
}

/** A circle's third number is its radius, which goes with the width like every other at an even place. */
export function scaleNumbers(numbers: readonly number[], from: Size, to: Size): number[] {
  return numbers.map((value, i) => (i % 2 ? (value * to.height) / from.height : (value * to.width) / from.width))
}

/** A region with its pixels measured on another size of its image. One that needs no change stays as typed. */
export function rescaleRegion(region: string, from: Size | undefined, to: Size | undefined): string {
  if (!from || !to || (from.width === to.width && from.height === to.height) || !/px/i.test(region)) return region
  const rescale = (part: string) => {
    const coordinates = coordinatesOf(part)
    if (coordinates?.unit !== 'px') return part
    return formatCoordinates({ ...coordinates, numbers: scaleNumbers(coordinates.numbers, from, to) })
  }
  const { parts, place } = splitRegion(region)
  return joinRegion({ parts: parts.map(rescale), place: place && rescale(place) })
}

/** Whole pixels cannot keep proportions more exactly. */
const SAME_PROPORTIONS = 0.002

/** A region on a retaken screenshot. With the same proportions that is at another density; else pixels stay put. */
export function carryRegion(region: string, from: Size | undefined, to: Size | undefined): string {
  const isScaled = from && to && distortionBetween(from, to) <= SAME_PROPORTIONS
  return isScaled ? rescaleRegion(region, from, to) : region
}
