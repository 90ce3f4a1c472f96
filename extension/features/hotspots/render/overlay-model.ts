import { round } from '../../../base/text/phrases'
import { areaOf, POINT_RADIUS, type Shape } from '../../../model/shape'
import type { HotspotFigure } from '../plan/hotspot'
import { markersModel, type MarkersModel } from './markers-model'

// What the hotspot-* partials are given. Sites override those, so these names are public.

/** Has exactly one key. Lengths are percent of the image. */
type ShapeModel = Partial<Record<Shape['kind'], Record<string, number | string>>>

export interface OverlayModel extends MarkersModel {
  spotlight: boolean
  /** Largest first, so that the smaller lies on top and takes the pointer. */
  regions: { key: string; shapes: ShapeModel[] }[]
}

export function overlayModel(figure: HotspotFigure): OverlayModel {
  const regions = figure.hotspots
    .map(({ key, shapes }) => ({ key, shapes, area: shapes.reduce((sum, shape) => sum + areaOf(shape), 0) }))
    .sort((a, b) => b.area - a.area)
    .map(({ key, shapes }) => ({ key, shapes: shapes.map(shapeModel) }))
  return { spotlight: figure.image.settings.hotspots.spotlight, regions, ...markersModel(figure) }
}

function shapeModel(shape: Shape): ShapeModel {
  if ('points' in shape) {
    return { [shape.kind]: { points: shape.points.map(({ x, y }) => `${round(x)},${round(y)}`).join(' ') } }
  }
  const [x, y] = [round(shape.x), round(shape.y)]
  if (shape.kind === 'point') return { point: { x, y, radius: POINT_RADIUS } }
  if (shape.kind === 'ellipse') return { ellipse: { x, y, rx: round(shape.rx), ry: round(shape.ry) } }
  return { rectangle: { x, y, width: round(shape.width), height: round(shape.height) } }
}
