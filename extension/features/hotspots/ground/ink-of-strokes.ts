import { scaled, wholePixelsOf } from '../../../base/geometry/boxes'
import { distanceBetween, pointOn, segmentsOf } from '../../../base/geometry/segments'
import type { Box, Size } from '../../../base/geometry/types'
import type { Stroke } from '../../../model/part'
import { INK, type InkMap } from './ground'

const CELLS = 400 * 300
/** In pixels of the drawing: a shape no larger than this is an arrowhead, a bullet or an icon. */
const ARROWHEAD = 20
const MAX_KEPT_CLEAR = 1000
/** A line of a drawing says more than a border in a screenshot. */
const LINE_INK = INK.line * 3

/** From what an SVG draws, so that the result does not depend on the fonts of a machine. */
export function inkOfStrokes(strokes: readonly Stroke[], size: Size): InkMap {
  const cell = Math.sqrt((size.width * size.height) / CELLS)
  const [width, height] = [Math.ceil(size.width / cell), Math.ceil(size.height / cell)]
  const cells = new Uint8Array(width * height)
  const fill = (box: Box, ink: number) => {
    const { x, y, ...extent } = wholePixelsOf(scaled(box, width / 100, height / 100), { x: 0, y: 0, width, height })
    for (let row = y; row < y + extent.height; row++) {
      for (let index = row * width + x, end = index + extent.width; index < end; index++)
        cells[index] = Math.max(cells[index] ?? 0, ink)
    }
  }

  const keepClear: Box[] = []
  for (const { box, points, text, path } of strokes) {
    const extent = Math.max((box.width * size.width) / 100, (box.height * size.height) / 100)
    // An icon may be drawn in a box of 24 units, all of whose shapes would be small.
    const isSmall = extent < Math.min(ARROWHEAD, Math.max(size.width, size.height) / 8)
    if (text !== undefined || isSmall) {
      fill(box, INK.detail)
      if (text === undefined && points.length > 2) keepClear.push(box)
    } else if (path.at(-1)?.localName === 'image') {
      fill(box, INK.unknown)
    } else {
      for (const segment of segmentsOf(points)) {
        const steps = Math.ceil((Math.min(distanceBetween(...segment), 150) * Math.max(width, height)) / 100)
        for (let step = 0; step <= steps; step++) {
          const { x, y } = pointOn(segment, step / (steps || 1))
          // The frame of a drawing lies on its edge, and is nothing to keep clear of.
          if (Math.min(x, y) > 0.5 && Math.max(x, y) < 99.5) fill({ x, y, width: 0, height: 0 }, LINE_INK)
        }
      }
    }
  }
  return { width, height, cells, keepClear: keepClear.slice(0, MAX_KEPT_CLEAR) }
}
