import type { Size } from '../../../base/geometry/types'
import { INK, type InkMap } from './ground'

/** In pixels. */
const CELL = 3
/** Of 255. Shadows and gradients change by less from one pixel to the next. */
const EDGE = 20
/** An edge that runs straight for this many pixels is no part of a letter. */
const LINE_LENGTH = 28

/** Finds the edges of a grey image, and tells lines from detail by how far they run. */
export function inkOfPixels(grey: Uint8Array, size: Size): InkMap {
  const [width, height] = [Math.ceil(size.width / CELL), Math.ceil(size.height / CELL)]
  const cells = new Uint8Array(width * height)

  /** Walks the image from `start` by `step`, and compares each pixel with the one that lies `beside` it. */
  const scan = (start: number, step: number, count: number, beside: number) => {
    for (let index = 0, run = 0; index <= count; index++) {
      const pixel = start + index * step
      if (index < count && Math.abs((grey[pixel] ?? 0) - (grey[pixel + beside] ?? 0)) > EDGE) {
        run++
        continue
      }
      const ink = run < LINE_LENGTH ? INK.detail : INK.line
      for (; run > 0; run--) {
        const marked = pixel - run * step
        const cell = Math.floor(marked / size.width / CELL) * width + Math.floor((marked % size.width) / CELL)
        cells[cell] = Math.max(cells[cell] ?? 0, ink)
      }
    }
  }
  for (let y = 0; y + 1 < size.height; y++) scan(y * size.width, 1, size.width, size.width)
  for (let x = 0; x + 1 < size.width; x++) scan(x, size.width, size.height, 1)
  return { width, height, cells, keepClear: [] }
}
