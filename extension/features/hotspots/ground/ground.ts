import { inPercentOf, inPixelsOf, WHOLE } from '../../../base/geometry/boxes'
import { clamp } from '../../../base/geometry/clamp'
import type { Box, Size } from '../../../base/geometry/types'

/** How much there is to hide in a cell of an image. A rule or a border hides little, and text or an icon all. */
export const INK = { line: 24, unknown: 12, detail: 255 }

/** An image in cells, each with its `INK`. */
export interface InkMap extends Size {
  cells: Uint8Array
  /** In percent: what no marker may cover, such as arrowheads. */
  keepClear: Box[]
}

/** For an image that the build cannot read. Markers then lean towards the margins. */
export const UNKNOWN_INK: InkMap = { width: 1, height: 1, cells: Uint8Array.of(INK.unknown), keepClear: [] }

/** Tells at once how much ink any box of an image holds, from a table of sums. */
export class Ground {
  readonly keepClear: readonly Box[]
  private readonly columns: number
  private readonly rows: number
  private readonly sums: Uint32Array
  /** The part that shows, in cells. */
  private readonly shown: Box

  /** With a `view`, in percent, it is the ground of that part alone. */
  constructor({ width, height, cells, keepClear }: InkMap, view: Box = WHOLE) {
    this.columns = width
    this.rows = height
    this.shown = inPixelsOf(view, { width, height })
    this.keepClear = keepClear.map((box) => inPercentOf(box, view))
    this.sums = new Uint32Array((width + 1) * (height + 1))
    for (let y = 0; y < height; y++) {
      for (let x = 0, inRow = 0; x < width; x++) {
        inRow += cells[y * width + x] ?? 0
        this.sums[(y + 1) * (width + 1) + x + 1] = inRow + this.sumTo(x + 1, y)
      }
    }
  }

  /** From 0 for empty ground to 1 for solid detail. `box` is in pixels of the image shown at `size`. */
  inkIn(box: Box, size: Size): number {
    const { shown } = this
    const across = shown.width / size.width
    const down = shown.height / size.height
    const left = clamp(Math.round(shown.x + box.x * across), 0, this.columns - 1)
    const top = clamp(Math.round(shown.y + box.y * down), 0, this.rows - 1)
    const right = clamp(Math.round(shown.x + (box.x + box.width) * across), left + 1, this.columns)
    const bottom = clamp(Math.round(shown.y + (box.y + box.height) * down), top + 1, this.rows)
    const sum = this.sumTo(right, bottom) - this.sumTo(left, bottom) - this.sumTo(right, top) + this.sumTo(left, top)
    return sum / ((right - left) * (bottom - top) * INK.detail)
  }

  private sumTo(x: number, y: number): number {
    return this.sums[y * (this.columns + 1) + x] ?? 0
  }
}
