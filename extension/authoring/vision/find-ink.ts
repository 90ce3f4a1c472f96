import { unionOf } from '../../base/geometry/boxes'
import type { Box } from '../../base/geometry/types'
import { labelAreas } from './label-areas'
import { differenceOf, type Pixels } from './pixels'

/** In levels of 255. */
const EDGE = 24

/** The boxes of the letters, icons and other marks in a part of an image. Lines and frames are none. */
export function findInk(image: Pixels, { x, y, width, height }: Box): Box[] {
  const isEdge = new Uint8Array(width * height)
  for (let row = 0; row + 1 < height; row++) {
    for (let column = 0; column + 1 < width; column++) {
      const pixel = (y + row) * image.width + x + column
      if (differenceOf(image, pixel, pixel + 1) > EDGE || differenceOf(image, pixel, pixel + image.width) > EDGE)
        isEdge[row * width + column] = 1
    }
  }
  const { areas } = labelAreas(
    { width, height },
    { starts: (pixel) => isEdge[pixel] === 1, joins: (next) => isEdge[next] === 1 },
  )
  return (
    areas
      // What touches the side is the round corner of a frame, or goes on beyond.
      .filter(
        (area) => area.x > 1 && area.y > 1 && area.x + area.width < width - 2 && area.y + area.height < height - 2,
      )
      .filter(
        (area) =>
          Math.max(area.width, area.height) < 16 * Math.min(area.width, area.height) ||
          Math.min(area.width, area.height) > 5,
      )
      // An edge is marked on the pixel before it.
      .map((area) => ({
        x: x + area.x + 1,
        y: y + area.y + 1,
        width: Math.max(1, area.width - 1),
        height: Math.max(1, area.height - 1),
      }))
  )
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
