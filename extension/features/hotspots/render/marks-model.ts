import { round } from '../../../base/geometry/round'
import type { Box } from '../../../base/geometry/types'
import { editFirstTag } from '../../../base/html/edit-tags'
import type { StartTag } from '../../../base/html/start-tag'
import type { ImageUse } from '../../../model/page'
import type { InsetPlace } from '../marks/placed-marks'
import type { HotspotFigure } from '../plan/hotspot'
import { shapeModel, type ShapeModel } from './overlay-model'

// What the partial hotspot-marks is given. Sites may override it, so these names are public.

/** The HTML that shows a part of an image, which `view` gives in percent. */
export type RenderPart = (image: ImageUse, view: Box) => string

/** In pixels, between a region and its outline. */
const USUAL_PADDING = 3

type Join = Record<'x1' | 'y1' | 'x2' | 'y2', number>

/** Lengths are percent of what shows of the image. */
export interface MarksModel {
  /** A style that keeps an outline as far from its region on a shrunk image as on a wide one. */
  style: string
  boxes: { shapes: ShapeModel[] }[]
  /** `x` and `y` are the tip, and `angle` is the way to the tail, in degrees clockwise from the right. */
  arrows: { x: number; y: number; angle: number }[]
  insets: { source: ShapeModel; join: Join; narrowJoin: Join; style: string; media: string }[]
}

/** `shown` is the tag of the figure's own image. */
export function marksModel({ image, marks }: HotspotFigure, shown: StartTag, renderPart: RenderPart): MarksModel {
  // A diagram's inset turns dark with the diagram.
  const scheme = shown.get('data-scheme')
  const withScheme = (html: string) => (scheme ? editFirstTag(html, (tag) => tag.set('data-scheme', scheme)) : html)
  return {
    style: `--figure-grow:max(0px,${USUAL_PADDING}px - ${round((USUAL_PADDING * 100) / marks.width)}cqw)`,
    boxes: marks.boxes.map((shapes) => ({ shapes: shapes.map(shapeModel) })),
    arrows: marks.arrows.map(({ tip, angle }) => ({ ...tip, angle })),
    insets: marks.insets.map(({ view, source, wide, narrow }) => ({
      source: shapeModel({ kind: 'rectangle', ...source }),
      join: joinOf(wide),
      narrowJoin: joinOf(narrow),
      style: `--wide:${edgesOf(wide)};--narrow:${edgesOf(narrow)}`,
      media: withScheme(renderPart(image, view)),
    })),
  }
}

function joinOf({ join: [from, to] }: InsetPlace): Join {
  return { x1: from.x, y1: from.y, x2: to.x, y2: to.y }
}

/** As the CSS property `inset` takes them. */
function edgesOf({ box: { x, y, width, height } }: InsetPlace): string {
  return [y, 100 - x - width, 100 - y - height, x].map((edge) => `${round(edge)}%`).join(' ')
}
