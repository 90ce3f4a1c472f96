import { asTyped } from '../../base/asciidoctor/undo-substitutions'
import { intersectionOf } from '../../base/geometry/boxes'
import { quote } from '../../base/text/phrases'
import { attempt, ContentError } from '../../model/fault'
import {
  asksForMarks,
  MARK_KINDS,
  type Crop,
  type FigureMark,
  type FigureMarks,
  type MarkKind,
} from '../../model/figure-mark'
import type { ImageContents, ImageSource } from '../../model/image'
import type { ImageUse } from '../../model/page'
import type { Place, Shape } from '../../model/shape'
import { densityOf, hasPixels } from '../../model/shown-size'
import { canvasOf } from '../canvas-of'
import type { Canvas } from '../grammar/resolve-region'
import { splitSlots } from '../grammar/split-regions'
import { cropAround, pointInCrop, shapesInCrop } from './crop'
import { resolveSlot } from './resolve-slot'

/** Of one kind, on one figure. More would hide the image, and take long to place. */
const MAX_MARKS = 50
/** In CSS pixels, around a cropped figure, around a crop in a sentence, and around what an inset shows. */
const ROOM = { figure: 16, sentence: 2, inset: 4 }
/** Of the longer side of a small image, where the usual room would bring back much of what is cut off. */
const MAX_ROOM_SHARE = 0.04

export interface MarkedImage {
  image: ImageUse
  /** Absent for an image that the build cannot read. */
  file: ImageContents | undefined
  canvas: Canvas
}

/** The crop and the marks that the macro of an image asks for. One with a fault is reported and left out. */
export function readMarks(marked: MarkedImage, report: (message: string) => void): FigureMarks {
  const { image } = marked
  if (!asksForMarks(image)) return { marks: [] }
  const [crop] = readAttribute('crop', 1, marked, report, (shapes, at) => {
    refusePlace(at, 'a crop')
    return cut(shapes, marked, image.isBlock || image.isAlone ? ROOM.figure : ROOM.sentence)
  })
  const marks = MARK_KINDS.flatMap((kind) =>
    readAttribute(kind, MAX_MARKS, marked, report, (shapes, at) => toMark(kind, shapes, at, crop, marked)),
  )
  return { crop, marks }
}

/** The same for those who only need the result. The faults are reported where the figure is planned. */
export function marksOf(image: ImageUse, source: ImageSource): FigureMarks {
  if (!asksForMarks(image) || source.kind === 'missing') return { marks: [] }
  const file = source.kind === 'file' ? source : undefined
  return readMarks({ image, file, canvas: canvasOf(image, source) }, () => undefined)
}

export const OUTSIDE_THE_CROP = 'it lies outside the crop; widen crop=, or show the image again'

function readAttribute<Result>(
  name: string,
  limit: number,
  { image, canvas }: MarkedImage,
  report: (message: string) => void,
  make: (shapes: Shape[], at: Place | undefined) => Result,
): Result[] {
  const value = image.attributes[name]
  if (value === undefined) return []
  // In an inline macro, Asciidoctor has already replaced signs such as the arrow of an edge.
  const slots = [...new Set(splitSlots(image.isBlock ? value : asTyped(value)))].filter(Boolean)
  if (slots.length === 0) report(`${name}= is empty; name a region, as in ${name}=save`)
  if (slots.length > limit) {
    const fix = limit === 1 ? 'join them with "+" to show them all' : 'show the image again for the rest'
    report(`${name}= has ${slots.length} regions, and takes ${limit}; ${fix}`)
    if (limit === 1) return []
  }
  const onFault = (part: string, why: string) => report(`bad region ${quote(part)} of ${name}=: ${why}`)
  return slots.slice(0, limit).flatMap((slot) => {
    const found = resolveSlot(slot, canvas, onFault)
    const result =
      found &&
      attempt(
        () => make(found.shapes, found.at),
        (why) => onFault(slot, why),
      )
    return result ? [result] : []
  })
}

function toMark(
  kind: MarkKind,
  all: Shape[],
  place: Place | undefined,
  crop: Crop | undefined,
  marked: MarkedImage,
): FigureMark {
  if (kind === 'box') refusePlace(place, 'a box')
  if (place === 'none') throw new ContentError('only a marker can be "at none"; name a side or a point')
  const shapes = shapesInCrop(all, crop)
  const at = typeof place === 'object' ? pointInCrop(place, crop) : place
  if (shapes.length === 0) throw new ContentError(OUTSIDE_THE_CROP)
  if (place && !at) throw new ContentError('its place lies outside the crop; move it, or widen crop=')
  if (kind !== 'inset') return { kind, shapes, at }
  const { view } = cut(all, marked, ROOM.inset)
  return { kind, shapes, at, view: (crop && intersectionOf(view, crop.view)) ?? view }
}

function cut(shapes: readonly Shape[], { image, file, canvas }: MarkedImage, room: number): Crop {
  const size = canvas.getSize()
  const pixels = Math.min(room * densityOf(image, file), MAX_ROOM_SHARE * Math.max(size.width, size.height))
  return cropAround(shapes, { size, room: pixels, onWholePixels: hasPixels(file) })
}

function refusePlace(at: Place | undefined, what: string): void {
  if (at) throw new ContentError(`${what} has no place; remove "at" and what follows it`)
}
