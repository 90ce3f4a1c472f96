import type { Box, Point } from '../base/geometry/types'
import type { ImageUse } from './page'
import type { Shape, Side } from './shape'

/** The attributes of an image that draw something on it. */
export const MARK_KINDS = ['box', 'arrow', 'inset'] as const
export type MarkKind = (typeof MARK_KINDS)[number]

/** Something that always shows on a figure. Its shapes and its place are in percent of what shows of the image. */
export type FigureMark = { shapes: Shape[]; at?: Side | Point } & (
  | { kind: 'box' | 'arrow' }
  /** `view` is what it enlarges, in percent of the whole image. */
  | { kind: 'inset'; view: Box }
)

/** The part of an image that shows. Both boxes are in percent of the whole image. */
export interface Crop {
  /** With the room around the region. For an image of pixels, it lies on whole pixels. */
  view: Box
  /** What the author named. */
  region: Box
}

export interface FigureMarks {
  crop?: Crop
  marks: FigureMark[]
}

/** Whether its macro asks for a mark or a crop. They are a part of the overlay, so they are off when hotspots are. */
export function asksForMarks({ attributes, settings }: Pick<ImageUse, 'attributes' | 'settings'>): boolean {
  return settings.hotspots.enabled && [...MARK_KINDS, 'crop'].some((name) => name in attributes)
}
