import { unionOf } from '../../base/geometry/boxes'
import type { Box } from '../../base/geometry/types'
import { labelAreas } from './label-areas'
import { differenceOf, type Pixels } from './pixels'

/** Two pixels that differ by more levels than this lie at an edge of ink. Shading and noise differ by less. */
const MIN_EDGE_CONTRAST = 24
/** Ink within this many pixels of the searched part's sides is dropped. It is a frame's corner, or is cut off. */
const SIDE_MARGIN = 2
/** Ink that is this many times as long as it is thick is a line, and not a letter or an icon. */
const MIN_LINE_ASPECT = 16
/** Ink that is thicker than this many pixels is not a line, however long it is. It may be letters that touch. */
const MAX_LINE_THICKNESS = 5

/** The boxes of the letters and icons in a part of an image. Thin lines and the frame of the part are left out. */
export function findInk(image: Pixels, { x, y, width, height }: Box): Box[] {
  const isEdge = new Uint8Array(width * height)
  for (let row = 0; row + 1 < height; row++) {
    for (let column = 0; column + 1 < width; column++) {
      const pixel = (y + row) * image.width + x + column
      if (
        differenceOf(image, pixel, pixel + 1) > MIN_EDGE_CONTRAST ||
        differenceOf(image, pixel, pixel + image.width) > MIN_EDGE_CONTRAST
      )
        isEdge[row * width + column] = 1
    }
  }
  const { areas } = labelAreas(
    { width, height },
    { starts: (pixel) => isEdge[pixel] === 1, joins: (next) => isEdge[next] === 1 },
  )
  const isClearOfSides = (area: Box) =>
    area.x >= SIDE_MARGIN &&
    area.y >= SIDE_MARGIN &&
    area.x + area.width < width - SIDE_MARGIN &&
    area.y + area.height < height - SIDE_MARGIN
  return (
    areas
      .filter((area) => isClearOfSides(area) && !isLine(area))
      // An edge is recorded on the pixel before it, so each area starts one pixel too early.
      .map((area) => ({
        x: x + area.x + 1,
        y: y + area.y + 1,
        width: Math.max(1, area.width - 1),
        height: Math.max(1, area.height - 1),
      }))
  )
}

function isLine({ width, height }: Box): boolean {
  const thickness = Math.min(width, height)
  return thickness <= MAX_LINE_THICKNESS && Math.max(width, height) >= MIN_LINE_ASPECT * thickness
}

/** Joins the boxes that lie within `reach` of each other, until none do. */
export function cluster(boxes: readonly Box[], reach: (a: Box, b: Box) => { x: number; y: number }): Box[] {
  const clusters: Box[] = []
  for (let box of boxes) {
    for (let index = clusters.length - 1; index >= 0; index--) {
      const other = clusters[index] ?? box
      const { x, y } = reach(box, other)
      if (Math.max(box.x - other.x - other.width, other.x - box.x - box.width) > x) continue
      if (Math.max(box.y - other.y - other.height, other.y - box.y - box.height) > y) continue
      box = unionOf([{ box }, { box: other }])
      clusters.splice(index, 1)
      index = clusters.length
    }
    clusters.push(box)
  }
  return clusters
}
