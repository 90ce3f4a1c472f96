import { attempt, ContentError } from '../model/fault'
import type { Size } from '../model/image'
import { quote } from '../text/phrases'
import { parsePart, type Reference, type RegionPart } from './parse-part'
import { placeShape } from './place-shape'
import type { Shape } from './shape'
import { splitParts } from './split-regions'

/** What regions are drawn on. */
export interface Canvas {
  /** For messages. */
  name: string
  /** Throws a `ContentError` that says why, if the size is unknown. */
  getSize: () => Size
  /** The shapes of a named part. Undefined if the image has no parts. Throws a `ContentError` if it lacks this one. */
  find?: (reference: Reference) => Shape[] | undefined
}

/** The shapes of a region. A part with a fault is reported and left out, and the others are kept. */
export function resolveRegion(source: string, canvas: Canvas, onFault: (part: string, why: string) => void): Shape[] {
  return splitParts(source).flatMap((part) => {
    const report = (why: string) => onFault(part || source, why)
    return attempt(() => resolvePart(parsePart(part), canvas), report) ?? []
  })
}

function resolvePart(part: RegionPart, canvas: Canvas): Shape[] {
  if ('numbers' in part) return [placeShape(part, canvas.getSize)]
  const shapes = canvas.find?.(part)
  if (shapes) return shapes
  const what =
    part.kind === 'name' ? `no region named ${quote(part.name)} in` : 'only a diagram or an SVG has parts, and not'
  throw new ContentError(`${what} ${canvas.name}; give its coordinates, such as 5,10,20,15`)
}
