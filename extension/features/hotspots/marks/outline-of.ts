import { boxOf, inPixelsOf, intersectionOf } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import type { Shape, Side } from '../../../model/shape'
import { AXES, edgeOf, pointAt } from '../layout/sides'
import type { Sheet } from './sheet'

/** In pixels, from a region to the middle of its outline, the best first. */
const PADDINGS = [4, 3, 5, 2, 6, 1]
/** Text under this share of a side is worth the next worse padding. */
const INK_FOR_A_STEP = 0.02
/** In pixels: the line with its halo. */
const STRIP = 4

/** The outline of a box. Each side of a rectangle stands off by as much as keeps it clear of text. */
export function outlineOf(shape: Shape, sheet: Sheet): Shape {
  const [best = 0] = PADDINGS
  if (shape.kind === 'ellipse') {
    const { x, y } = sheet.toPercent({ x: best, y: best })
    return { ...shape, rx: shape.rx + x, ry: shape.ry + y }
  }
  if (shape.kind !== 'rectangle') return shape
  const core = inPixelsOf(shape, sheet.size)
  const lineOn = (side: Side) => {
    const lines = PADDINGS.map((padding) => edgeOf(core, side) + AXES[side].outwards * padding)
    const costs = lines.map((line, rank) => sheet.inkIn(stripAt(core, side, line)) + rank * INK_FOR_A_STEP)
    return lines[costs.indexOf(Math.min(...costs))] ?? 0
  }
  const outline = boxOf([
    { x: lineOn('left'), y: lineOn('top') },
    { x: lineOn('right'), y: lineOn('bottom') },
  ])
  return { ...shape, ...sheet.boxInPercent(intersectionOf(outline, sheet.box) ?? core) }
}

function stripAt(core: Box, side: Side, line: number): Box {
  const { along, length } = AXES[side]
  return boxOf([
    pointAt(side, core[along], line - STRIP / 2),
    pointAt(side, core[along] + core[length], line + STRIP / 2),
  ])
}
