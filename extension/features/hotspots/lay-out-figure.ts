import type { ImageContents } from '../../model/image'
import { readGround } from './ground/read-ground'
import { layOutMarkers } from './layout/lay-out-markers'
import type { Scene } from './layout/layout'
import { layOutMarks } from './marks/lay-out-marks'
import { NO_MARKS } from './marks/placed-marks'
import { takenBy } from './marks/room-of-marks'
import type { FigureLayout } from './plan/hotspot'

/** Looks at an image, if there is one to look at, and places the marks and the markers on it. */
export function layOutFigure(given: Scene, file: ImageContents | undefined): FigureLayout {
  const ground = readGround(file, given.view)
  if (!given.marks?.length) return { marks: NO_MARKS, layouts: layOutMarkers(given, ground) }
  const { marks, scene } = layOutMarks(given, ground)
  const hasMarkers = scene.subjects.some(({ label }) => label !== undefined)
  return { marks, layouts: hasMarkers ? layOutMarkers(scene, ground, (size) => takenBy(marks, size)) : [] }
}
