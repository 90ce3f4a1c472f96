import { inPixelsOf, padded } from '../../../base/geometry/boxes'
import { round } from '../../../base/geometry/round'
import type { Size } from '../../../base/geometry/types'
import { areaOf, boundsOf, POINT_RADIUS, type Shape } from '../../../model/shape'
import type { Hotspot, HotspotFigure } from '../plan/hotspot'
import { extentOf } from '../plan/scene-of'
import { markersModel, type MarkersModel } from './markers-model'

type Region = Pick<Hotspot, 'key' | 'shapes'>

/** What lies over an image, as plain data. */
export interface Overlay extends Pick<HotspotFigure, 'markers' | 'layouts'> {
  /** In CSS pixels, at its widest. */
  size: Size
  spotlight: boolean
  hotspots: Region[]
  controls: Region[]
}

// What the hotspot-* partials are given. Sites override those, so these names are public.

/** Has exactly one key. Lengths are percent of the image. */
export type ShapeModel = Partial<Record<Shape['kind'], Record<string, number | string>>>

export interface OverlayModel extends MarkersModel {
  spotlight: boolean
  /** Largest first, so that the smaller lies on top and takes the pointer. */
  regions: RegionModel[]
}

interface RegionModel {
  key: string
  shapes: ShapeModel[]
  /** For a small region: the box of each shape, for an outline that lies outside it. */
  outlines?: ShapeModel[]
}

/** In CSS pixels. An outline on the edge of a smaller region would hide much of it. */
const SMALL_REGION = 24

export function overlayOf({ image, file, view, hotspots, controls, markers, layouts }: HotspotFigure): Overlay {
  const { widest, ratio } = extentOf(image, file, view)
  const regionOf = ({ key, shapes }: Region) => ({ key, shapes })
  return {
    size: { width: widest, height: widest * ratio },
    spotlight: image.settings.hotspots.spotlight,
    hotspots: hotspots.map(regionOf),
    controls: controls.map(regionOf),
    markers,
    layouts,
  }
}

export function overlayModel(figure: Overlay): OverlayModel {
  const { size, spotlight } = figure
  const isSmall = (shape: Shape) => {
    const { width, height } = inPixelsOf(boundsOf(shape), size)
    return Math.min(width, height) < SMALL_REGION
  }
  // The box of a larger circle or polygon would not look like it.
  const hasArea = (shape: Shape) => shape.kind === 'rectangle' || (areaOf(shape) > 0 && isSmall(shape))
  // Of two regions of one size, the numbered one is to take the pointer.
  const regions = [...figure.controls, ...figure.hotspots]
    .map(({ key, shapes }) => ({ key, shapes, area: shapes.reduce((sum, shape) => sum + areaOf(shape), 0) }))
    .sort((a, b) => b.area - a.area)
    .map(({ key, shapes }) => ({
      key,
      shapes: shapes.map(shapeModel),
      ...(shapes.some(isSmall) &&
        shapes.every(hasArea) && {
          outlines: shapes.map((shape) => shapeModel({ ...boundsOf(shape), kind: 'rectangle' })),
        }),
    }))
  return { spotlight, regions, ...markersModel(figure) }
}

/**
 * Corners cannot be given in percent, so they are stretched by an inner `svg`. Firefox applies that stretch twice when it
 * measures a region. With the `svg` on the shape's own box, and units this small, the error stays inside that box.
 */
const VIEW_SCALE = 1000

export function shapeModel(shape: Shape): ShapeModel {
  if ('points' in shape) {
    const points = shape.points.map(({ x, y }) => `${round(x)},${round(y)}`).join(' ')
    // A level edge has no height, and a viewBox needs one.
    const { x, y, width, height } = padded(boundsOf(shape), 0.01)
    const box = { x: round(x), y: round(y), width: round(width), height: round(height) }
    const viewBox = `0 0 ${round(box.width * VIEW_SCALE)} ${round(box.height * VIEW_SCALE)}`
    return {
      [shape.kind]: { points, ...box, viewBox, transform: `scale(${VIEW_SCALE}) translate(${-box.x} ${-box.y})` },
    }
  }
  const [x, y] = [round(shape.x), round(shape.y)]
  if (shape.kind === 'point') return { point: { x, y, radius: POINT_RADIUS } }
  if (shape.kind === 'ellipse') return { ellipse: { x, y, rx: round(shape.rx), ry: round(shape.ry) } }
  return { rectangle: { x, y, width: round(shape.width), height: round(shape.height) } }
}
