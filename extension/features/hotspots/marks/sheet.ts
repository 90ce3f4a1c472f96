import { inPercentOf, intersectionOf } from '../../../base/geometry/boxes'
import { round } from '../../../base/geometry/round'
import { distanceBetween, pointOn, type Segment } from '../../../base/geometry/segments'
import type { Box, Point, Size } from '../../../base/geometry/types'
import type { Shape } from '../../../model/shape'
import type { Ground } from '../ground/ground'
import { Footprint } from '../layout/footprint'
import { MARKER_SIZE } from '../layout/layout'

/** In pixels: ink is looked for this often along a line, and in a square of this side. */
const INK_STEP = 3

/** An image at one of its sizes, in pixels, as something to place marks on. */
export class Sheet {
  readonly box: Box

  constructor(
    readonly size: Size,
    private readonly ground: Ground,
  ) {
    this.box = { x: 0, y: 0, ...size }
  }

  footprintOf(shape: Shape): Footprint {
    return new Footprint({ shape, rank: 0 }, this.size, MARKER_SIZE)
  }

  /** From 0 to 1. There is none beside the image. */
  inkIn(box: Box): number {
    const shown = intersectionOf(box, this.box)
    return shown ? this.ground.inkIn(shown, this.size) : 0
  }

  /** How many pixels of a line run over text. A border that it crosses counts for little. */
  inkAlong(segment: Segment): number {
    const length = distanceBetween(...segment)
    let ink = 0
    for (let way = INK_STEP / 2; way < length; way += INK_STEP) {
      const { x, y } = pointOn(segment, way / length)
      ink += INK_STEP * this.inkIn({ x: x - INK_STEP / 2, y: y - INK_STEP / 2, width: INK_STEP, height: INK_STEP })
    }
    return ink
  }

  toPixels({ x, y }: Point): Point {
    return { x: (x * this.size.width) / 100, y: (y * this.size.height) / 100 }
  }

  toPercent(point: Point): Point {
    const { x, y } = this.boxInPercent({ ...point, width: 0, height: 0 })
    return { x, y }
  }

  boxInPercent(box: Box): Box {
    const { x, y, width, height } = inPercentOf(box, this.box)
    return { x: round(x), y: round(y), width: round(width), height: round(height) }
  }
}
