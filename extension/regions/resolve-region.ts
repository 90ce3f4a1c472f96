import { attempt, ContentError } from '../model/fault'
import type { Size } from '../model/image'
import { quote } from '../text/phrases'
import { parsePart, type RegionPart } from './parse-part'
import { placeShape } from './place-shape'
import type { Shape } from './shape'
import { splitParts } from './split-regions'

/** What regions are drawn on. */
export interface Canvas {
  /** For messages. */
  name: string
  /** Throws a `ContentError` that says why, if the size is unknown. */
  getSize: () => Size
}

/** The shapes of a region. A part with a fault is reported and left out, and the others are kept. */
export function resolveRegion(source: string, canvas: Canvas, onFault: (part: string, why: string) => void): Shape[] {
  return splitParts(source).flatMap((part) => {
    const report = (why: string) => onFault(part || source, why)
    return attempt(() => resolvePart(parsePart(part), canvas), report) ?? []
  })
}

function resolvePart(part: RegionPart, canvas: Canvas): Shape[] {
  const fix = 'give its coordinates, such as 5,10,20,15'
  switch (part.kind) {
    case 'name':
      throw new ContentError(`no region named ${quote(part.name)} in ${canvas.name}; ${fix}`)
    case 'edge':
      throw new ContentError(`no edge from ${quote(part.from)} to ${quote(part.to)} in ${canvas.name}; ${fix}`)
    case 'text':
      throw new ContentError(`no text ${quote(part.text)} in ${canvas.name}; ${fix}`)
    default:
      return [placeShape(part, canvas.getSize)]
  }
}
