import type { Size } from '../../../base/geometry/types'
import { parseDimension } from '../../../base/html/dimension'
import { round } from '../../../base/text/phrases'
import { areaOf, POINT_RADIUS, type Shape } from '../../../model/shape'
import type { HotspotFigure, Marker } from '../plan/hotspot'
import { spreadMarkers } from '../plan/spread-markers'

// What the hotspot-* partials are given. Sites override those, so these names are public.

/** Has exactly one key. Lengths are percent of the image. */
type ShapeModel = Partial<Record<Shape['kind'], Record<string, number | string>>>

export interface MarkerModel extends Marker {
  /** By how many of its widths it steps aside for earlier markers in the same place. */
  shift: number
  /** The same on a narrow screen. */
  narrowShift: number
}

export interface OverlayModel {
  spotlight: boolean
  /** Largest first, so that the smaller lies on top and takes the pointer. */
  regions: { key: string; shapes: ShapeModel[] }[]
  markers: MarkerModel[]
}

/** Widths in pixels that stand for a figure on either side of the stylesheet's breakpoint, at 480. */
const [WIDE, NARROW] = [600, 320]

export function overlayModel({ image, size, hotspots, markers }: HotspotFigure): OverlayModel {
  const { spotlight } = image.settings.hotspots
  const regions = hotspots
    .map(({ key, shapes }) => ({ key, shapes, area: shapes.reduce((sum, shape) => sum + areaOf(shape), 0) }))
    .sort((a, b) => b.area - a.area)
    .map(({ key, shapes }) => ({ key, shapes: shapes.map(shapeModel) }))
  const shown = parseDimension(image.attributes.width)
  const ownWidth = shown?.unit === 'px' ? shown.value : size && !size.isFluid ? size.width : Infinity
  const sizeIn = (column: number): Size => {
    const width = Math.min(shown?.unit === '%' ? (column * shown.value) / 100 : ownWidth, column)
    return { width, height: size ? (width * size.height) / size.width : width }
  }
  const [wide, narrow] = [spreadMarkers(markers, sizeIn(WIDE)), spreadMarkers(markers, sizeIn(NARROW))]
  const markerModel = (marker: Marker, index: number): MarkerModel => ({
    ...marker,
    x: round(marker.x),
    y: round(marker.y),
    shift: wide[index]?.steps ?? 0,
    narrowShift: narrow[index]?.steps ?? 0,
  })
  return { spotlight, regions, markers: markers.map(markerModel) }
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
