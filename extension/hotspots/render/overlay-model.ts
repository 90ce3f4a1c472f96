import { anchorOf, areaOf, type Point, type Shape } from '../../regions/shape'
import type { HotspotOptions } from '../../settings/options'
import { round } from '../../text/phrases'
import type { Hotspot, HotspotFigure } from '../plan/hotspot'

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
  /** Stands on a further shape of its region. */
  isRepeat: boolean
}

export interface OverlayModel {
  spotlight: boolean
  /** Largest first, so that the smaller lies on top and takes the pointer. */
  regions: { key: string; shapes: ShapeModel[] }[]
  markers: MarkerModel[]
}

/** In percent of the width: about one marker, in a column of ordinary width. */
const MARKER_SIZE = 3

export function overlayModel({ image, size, hotspots }: HotspotFigure): OverlayModel {
  const { markers, spotlight } = image.settings.hotspots
  const regions = hotspots
    .map(({ key, shapes }) => ({ key, shapes, area: shapes.reduce((sum, shape) => sum + areaOf(shape), 0) }))
    .sort((a, b) => b.area - a.area)
    .map(({ key, shapes }) => ({ key, shapes: shapes.map(shapeModel) }))
  const aspect = size ? size.height / size.width : 1
  return { spotlight, regions, markers: markers === 'never' ? [] : markerModels(hotspots, markers, aspect) }
}

export function whenShown({ isFromList, series }: Hotspot, markers: HotspotOptions['markers']): MarkerModel['shows'] {
  if (series !== undefined) return 'lit'
  return isFromList || markers === 'always' ? 'always' : 'fallback'
}

function markerModels(hotspots: readonly Hotspot[], setting: HotspotOptions['markers'], aspect: number): MarkerModel[] {
  const placed: MarkerModel[] = []
  const place = (hotspot: Hotspot, shape: Shape, isRepeat: boolean) => {
    const { key, number, series } = hotspot
    const { x, y } = anchorOf(shape)
    const isInTheWay = (other: Point) =>
      Math.abs(other.x - x) < MARKER_SIZE && Math.abs(other.y - y) * aspect < MARKER_SIZE
    const shift = placed.filter(isInTheWay).length * (x > 50 ? -1 : 1)
    const shows = isRepeat ? 'fallback' : whenShown(hotspot, setting)
    placed.push({ key, number, series, shows, x: round(x), y: round(y), shift, isRepeat })
  }
  // Markers that show at rest get first pick of their place.
  const isAtRest = (hotspot: Hotspot) => Number(whenShown(hotspot, setting) === 'always')
  const inTurn = hotspots.toSorted((a, b) => isAtRest(b) - isAtRest(a))
  for (const hotspot of inTurn) for (const shape of hotspot.shapes.slice(0, 1)) place(hotspot, shape, false)
  for (const hotspot of inTurn) for (const shape of hotspot.shapes.slice(1)) place(hotspot, shape, true)
  return placed
}

function shapeModel(shape: Shape): ShapeModel {
  if ('points' in shape) {
    return { [shape.kind]: { points: shape.points.map(({ x, y }) => `${round(x)},${round(y)}`).join(' ') } }
  }
  const { kind, ...lengths } = shape
  return { [kind]: Object.fromEntries(Object.entries(lengths).map(([name, value]) => [name, round(value)])) }
}
