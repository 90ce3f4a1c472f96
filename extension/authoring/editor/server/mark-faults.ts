import { readHeader } from '../../../base/images/read-header'
import { quote } from '../../../base/text/phrases'
import type { ImageFile } from '../../../model/image'
import type { ImageUse } from '../../../model/page'
import { canvasOf } from '../../../regions/canvas-of'
import { labelKey } from '../../../regions/file/label-key'
import type { Label } from '../../../regions/file/parse-regions-file'
import { shapesInCrop } from '../../../regions/marks/crop'
import { readMarks } from '../../../regions/marks/read-marks'
import type { Edit } from '../messages'
import type { FigureItem } from './figure-items'
import { placeEdited } from './place-edited'

export interface MarkedFigure {
  use: ImageUse
  /** Those of its macro that the edit changes. */
  attributes: Readonly<Record<string, string | undefined>>
  items: readonly FigureItem[]
  image: Buffer
}

/** A figure's macro and its image with their regions, as they are after an edit. */
export function figureAfter(
  { use, attributes, image: contents }: MarkedFigure,
  { regions }: Edit,
  labels: readonly Label[],
) {
  const placed = placeEdited({ regions, slots: labels.map(({ region = '' }) => region) }, contents, use.target)
  const stored = {
    shapes: new Map(regions.map(({ name }, index) => [name, placed.shapes[index] ?? []])),
    labels: new Map(labels.map(({ label }, index) => [labelKey(label), placed.slotShapes[index] ?? []])),
  }
  const all = Object.entries({ ...use.attributes, ...attributes })
  const image: ImageUse = {
    ...use,
    attributes: Object.fromEntries(all.filter((it): it is [string, string] => it[1] !== undefined)),
  }
  const file: ImageFile = { kind: 'file', url: '', contents, ...readHeader(contents), getStored: () => stored }
  return { image, file, stored }
}

/** What a build would say of the marks and the crop of a figure, once an edit is saved. */
export function markFaultsOf(figure: MarkedFigure, edit: Edit, labels: readonly Label[]): string[] {
  const { image, file } = figureAfter(figure, edit, labels)
  const faults: string[] = []
  const { crop } = readMarks({ image, file, canvas: canvasOf(image, file) }, (fault) => faults.push(fault))
  const { slotShapes } = placeEdited(edit, file.contents, image.target)
  // A name outside the crop is ordinary text, and no fault.
  const cutOff = figure.items.filter(({ sentence }, index) => {
    const shapes = slotShapes[index] ?? []
    return !sentence && shapes.length > 0 && shapesInCrop(shapes, crop).length === 0
  })
  return [
    ...faults,
    ...cutOff.map(({ text }) => `the region of ${quote(text)} lies outside the crop; crop to a larger region`),
  ]
}
