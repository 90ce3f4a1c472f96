import type { ImageContents } from '../../model/image'
import { readGround } from './ground/read-ground'
import { layOutMarkers } from './layout/lay-out-markers'
import type { Layout, Scene } from './layout/layout'

/** Looks at an image, if there is one to look at, and places the markers on it. */
export function layOutFigure(scene: Scene, file: ImageContents | undefined): Layout[] {
  return layOutMarkers(scene, readGround(file))
}
