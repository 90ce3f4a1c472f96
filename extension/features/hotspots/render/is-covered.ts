import { holds } from '../../../base/geometry/boxes'
import { areaOf, boundsOf } from '../../../model/shape'
import type { HotspotFigure } from '../plan/hotspot'

/** With more of the image under regions, a reader hardly finds a free place to click on. */
const MOST = 0.8
/** The image is probed at this many points each way. */
const PROBES = 12

/** Whether the regions leave too little of the image free for the click that opens the viewer. */
export function isCovered({ hotspots, controls }: HotspotFigure): boolean {
  const shapes = [...hotspots, ...controls].flatMap((region) => region.shapes)
  if (shapes.reduce((sum, shape) => sum + areaOf(shape), 0) < MOST * 100 * 100) return false
  const boxes = shapes.map(boundsOf)
  const stops = Array.from({ length: PROBES }, (_, index) => ((index + 0.5) * 100) / PROBES)
  const covered = stops.flatMap((x) => stops.filter((y) => boxes.some((box) => holds(box, { x, y }))))
  return covered.length >= MOST * PROBES * PROBES
}
