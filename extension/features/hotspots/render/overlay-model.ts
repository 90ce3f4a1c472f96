import type { Point, Size } from '../../../base/geometry/types'
import { parseDimension } from '../../../base/html/dimension'
import { round } from '../../../base/text/phrases'
import { anchorOf, areaOf, type Shape } from '../../../model/shape'
import type { HotspotOptions } from '../../../settings/options'
import type { Hotspot, HotspotFigure } from '../plan/hotspot'
import { spreadMarkers } from './spread-markers'

// What the hotspot-* partials are given. Sites override those, so these names are public.

/** Has exactly one key. Lengths are percent of the image. */
type ShapeModel = Partial<Record<Shape['kind'], Record<string, number | string>>>

export interface MarkerModel extends Point {
  key: string
  number: string
  series?: string
  /** `always`; `lit`: while its region is; `fallback`: only where nothing can be pointed at. */
  shows: 'always' | 'lit' | 'fallback'
  /** By how many of its widths it steps aside for earlier markers in the same place. */
  shift: number
  /** The same on a narrow screen. */
  narrowShift: number
  /** Stands on a further shape of its region. */
  isRepeat: boolean
}

export interface OverlayModel {
  spotlight: boolean
  /** Largest first, so that the smaller lies on top and takes the pointer. */
  regions: { key: string; shapes: ShapeModel[] }[]
  markers: MarkerModel[]
}

/** Widths in pixels that stand for a figure on either side of the stylesheet's breakpoint, at 480. */
const [WIDE, NARROW] = [600, 320]

export function overlayModel({ image, size, hotspots }: HotspotFigure): OverlayModel {
  const { markers, spotlight } = image.settings.hotspots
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
  return { spotlight, regions, markers: markers === 'never' ? [] : markerModels(hotspots, markers, sizeIn) }
}

export function whenShown({ isFromList, series }: Hotspot, markers: HotspotOptions['markers']): MarkerModel['shows'] {
  if (series !== undefined) return 'lit'
  return isFromList || markers === 'always' ? 'always' : 'fallback'
}

function markerModels(
  hotspots: readonly Hotspot[],
  setting: HotspotOptions['markers'],
  sizeIn: (column: number) => Size,
): MarkerModel[] {
  const markers = hotspots.flatMap((hotspot) =>
    hotspot.shapes.map((shape, index) => {
      const [{ key, number, series }, { x, y }] = [hotspot, anchorOf(shape)]
      const shows = index > 0 ? 'fallback' : whenShown(hotspot, setting)
      return { key, number, series, shows, x: round(x), y: round(y), isRepeat: index > 0, shift: 0, narrowShift: 0 }
    }),
  )
  // Markers that show at rest get first pick of their place, and repeats the last.
  const rank = ({ shows, isRepeat }: (typeof markers)[number]) => (isRepeat ? 2 : Number(shows !== 'always'))
  markers.sort((a, b) => rank(a) - rank(b))
  const [wide, narrow] = [spreadMarkers(markers, sizeIn(WIDE)), spreadMarkers(markers, sizeIn(NARROW))]
  for (const [index, marker] of markers.entries()) {
    marker.shift = wide[index]?.steps ?? 0
    marker.narrowShift = narrow[index]?.steps ?? 0
  }
  return markers
}

function shapeModel(shape: Shape): ShapeModel {
  if ('points' in shape) {
    return { [shape.kind]: { points: shape.points.map(({ x, y }) => `${round(x)},${round(y)}`).join(' ') } }
  }
  const [x, y] = [round(shape.x), round(shape.y)]
  if (shape.kind === 'point') return { point: { x, y } }
  if (shape.kind === 'ellipse') return { ellipse: { x, y, rx: round(shape.rx), ry: round(shape.ry) } }
  return { rectangle: { x, y, width: round(shape.width), height: round(shape.height) } }
}
