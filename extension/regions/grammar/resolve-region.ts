import type { Size } from '../../base/geometry/types'
import { quote } from '../../base/text/phrases'
import { suggest } from '../../base/text/suggest'
import { attempt, ContentError } from '../../model/fault'
import type { Shape } from '../../model/shape'
import { parsePart, type Reference, type RegionPart } from './parse-part'
import { placeShape } from './place-shape'
import { splitParts } from './split-regions'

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
}

/** The shapes of a region, until there are too many. A part with a fault is reported and left out. */
export function resolveRegion(source: string, canvas: Canvas, onFault: (part: string, why: string) => void): Shape[] {
  const shapes: Shape[] = []
  for (const [index, part] of splitParts(source).entries()) {
    if (Math.max(shapes.length, index) > MAX_REGIONS) break
    const report = (why: string) => onFault(part || source, why)
    for (const shape of attempt(() => resolvePart(parsePart(part), canvas), report) ?? []) shapes.push(shape)
  }
  return shapes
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
