import { nearestIn } from '../../base/geometry/boxes'
import { distanceBetween } from '../../base/geometry/segments'
import type { Size } from '../../base/geometry/types'
import { quote } from '../../base/text/phrases'
import { suggest } from '../../base/text/suggest'
import { attempt, ContentError } from '../../model/fault'
import { boundsOf, type Place, type Shape } from '../../model/shape'
import { parsePart, type Reference, type RegionPart } from './parse-part'
import { parsePlace } from './parse-place'
import { placeShape } from './place-shape'
import { splitRegion } from './split-regions'

/** On one figure, counting each part of a region. */
export const MAX_REGIONS = 500

/** What regions are drawn on. */
export interface Canvas {
  /** For messages. */
  name: string
  /** Throws a `ContentError` that says why, if the size is unknown. */
  getSize: () => Size
  /** The size that pixels were measured on, if that is not the image's own. */
  pixelSize?: Size
  /** Those of its regions file, for messages. */
  names?: () => string[]
  /** The shapes of a named part. Undefined if the image has no parts. Throws a `ContentError` if it lacks this one. */
  find?: (reference: Reference) => Shape[] | undefined
  /** The shapes of the control that has these words, by the labels of its regions file. */
  findLabel?: (words: string) => Shape[] | undefined
}

/** The shapes of a region, until there are too many. A part or a place with a fault is reported and left out. */
export function resolveRegion(source: string, canvas: Canvas, onFault: (part: string, why: string) => void): Shape[] {
  const { parts, place } = splitRegion(source)
  const shapes: Shape[] = []
  for (const [index, part] of parts.entries()) {
    if (Math.max(shapes.length, index) > MAX_REGIONS) break
    const report = (why: string) => onFault(part || source, why)
    for (const shape of attempt(() => resolvePart(parsePart(part), canvas), report) ?? []) shapes.push(shape)
  }
  if (place === undefined) return shapes
  const at = attempt(
    () => resolvePlace(place, canvas),
    (why) => onFault(`at ${place}`.trim(), why),
  )
  return at ? withPlace(shapes, at) : shapes
}

export function resolvePlace(source: string, canvas: Canvas): Place {
  const place = parsePlace(source)
  if (typeof place === 'string') return place
  const { x, y } = boundsOf(placeShape(place, canvas.getSize, canvas.pixelSize))
  return { x, y }
}

/** It wins over the places that names bring along. A point is for one marker, which goes to the nearest shape. */
function withPlace(shapes: readonly Shape[], at: Place): Shape[] {
  if (typeof at === 'string') return shapes.map((shape) => ({ ...shape, at }))
  const distances = shapes.map((shape) => distanceBetween(at, nearestIn(boundsOf(shape), at)))
  const chosen = distances.indexOf(Math.min(...distances))
  return shapes.map((shape, index) => ({
    ...shape,
    at: index === chosen ? at : shape.at === 'none' ? 'none' : undefined,
  }))
}

function resolvePart(part: RegionPart, canvas: Canvas): Shape[] {
  if ('numbers' in part) return [placeShape(part, canvas.getSize, canvas.pixelSize)]
  const shapes = canvas.find?.(part)
  if (shapes) return shapes
  const fix = 'give its coordinates, such as 5,10,20,15'
  if (part.kind !== 'name') throw new ContentError(`only a diagram or an SVG has parts, and not ${canvas.name}; ${fix}`)
  const hint = suggest(part.name, canvas.names?.() ?? [], 'names') || `; ${fix}, or name it in a regions file`
  throw new ContentError(`no region named ${quote(part.name)} in ${canvas.name}${hint}`)
}
