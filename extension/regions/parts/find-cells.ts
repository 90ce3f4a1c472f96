import { middleOf } from '../../base/geometry/boxes'
import type { Box, Point } from '../../base/geometry/types'
import type { Part, Stroke } from '../../model/part'

/** In percent of the image. */
const SLACK = 0.01

/** The fields of a register or a packet, which are drawn as separate lines: each with the texts that those enclose. */
export function findCells(strokes: readonly Stroke[]): Part[] {
  const lines = strokes.filter(({ path }) => path.at(-1)?.localName === 'line').map(({ box }) => box)
  const upright = lines.filter(({ width }) => width < SLACK)
  const level = lines.filter(({ height }) => height < SLACK)
  const cells = new Map<string, Part>()
  for (const stroke of strokes) {
    const box = stroke.text === undefined ? undefined : cellAround(middleOf(stroke.box), upright, level)
    if (!box) continue
    const key = Object.values(box).join()
    const cell = cells.get(key) ?? {
      names: [],
      isField: true,
      strokes: [{ path: [], points: [], box, isClosed: true }],
    }
    cells.set(key, cell)
    cell.strokes.push(stroke)
  }
  return [...cells.values()]
}

function cellAround({ x, y }: Point, upright: readonly Box[], level: readonly Box[]): Box | undefined {
  const across = upright.filter((line) => line.y <= y && y <= line.y + line.height).map((line) => line.x)
  const down = level.filter((line) => line.x <= x && x <= line.x + line.width).map((line) => line.y)
  const [left, right] = [Math.max(...across.filter((at) => at <= x)), Math.min(...across.filter((at) => at > x))]
  const [top, bottom] = [Math.max(...down.filter((at) => at <= y)), Math.min(...down.filter((at) => at > y))]
  const box = { x: left, y: top, width: right - left, height: bottom - top }
  return Number.isFinite(box.width + box.height) ? box : undefined
}
