import { round } from '../../../../base/geometry/round'
import type { Point } from '../../../../base/geometry/types'
import { DIRECTIONS, isLinked, STEP, turn, type Cell, type Direction, type Grid } from './grid'
import type { Box, Line } from './trace'

/** The size of a character, and the margin in characters, as ditaa has them. */
export const CELL = { width: 10, height: 14 }
export const MARGIN = 2

const RADIUS = 7
const GAP = 2.5
const ARROW = { length: 10, halfWidth: 4.5 }

type Corner = Point & { isRound: boolean }

export function centreOf({ column, row }: Pick<Cell, 'column' | 'row'>): Point {
  return { x: (column + MARGIN + 0.5) * CELL.width, y: (row + MARGIN + 0.5) * CELL.height }
}

function move({ x, y }: Point, direction: Direction, distance: number): Point {
  return { x: x + STEP[direction].x * distance, y: y + STEP[direction].y * distance }
}

const isSlash = ({ character }: Cell) => character === '/' || character === '\\'
const at = ({ x, y }: Point) => `${round(x, 1)},${round(y, 1)}`

/** The path of a box. With `separation`, a side that it shares steps back, so that each box stands alone. */
export function boxOutline(
  { steps }: Box,
  tag: string | undefined,
  options: { separation: boolean; roundCorners: boolean },
): string {
  const first = steps.findIndex(({ direction }, index) => direction !== steps.at(index - 1)?.direction)
  const sides: Box['steps'] = []
  for (const step of [...steps.slice(first), ...steps.slice(0, first)]) {
    const side = sides.at(-1)
    if (side?.direction === step.direction) side.isShared ||= step.isShared
    else sides.push({ ...step })
  }
  const corners = sides.map((side, index) => {
    const inset = (point: Point, { direction, isShared } = side) =>
      move(point, turn(direction, 1), options.separation && isShared ? GAP : 0)
    return {
      ...inset(inset(centreOf(side.cell)), sides.at(index - 1)),
      isRound: options.roundCorners || isSlash(side.cell),
    }
  })
  return (corners.length === 4 ? taggedOutline(tag, corners) : undefined) ?? `${through(corners, true)}Z`
}

function taggedOutline(tag: string | undefined, corners: readonly Point[]): string | undefined {
  const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)]
  const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)]
  const [width, height, x, y] = [right - left, bottom - top, (left + right) / 2, (top + bottom) / 2]
  const arc = (sweep: number, endX: number, endY: number, radius = 7) =>
    `A${width / 2},${radius} 0 0 ${sweep} ${endX},${endY}`
  switch (tag) {
    case 'd':
      return `M${left},${top}H${right}V${bottom}q${-width / 4},-12 ${-width / 2},0t${-width / 2},0Z`
    case 's':
      return `M${left},${top}${arc(1, right, top)}V${bottom}${arc(1, left, bottom)}ZM${right},${top}${arc(1, left, top)}`
    case 'io':
      return `M${left + 6},${top}H${right + 6}L${right - 6},${bottom}H${left - 6}Z`
    case 'mo':
      return `M${left - 6},${top}H${right + 6}L${right - 6},${bottom}H${left + 6}Z`
    case 'tr':
      return `M${left + 6},${top}H${right - 6}L${right + 6},${bottom}H${left - 6}Z`
    case 'c':
      return `M${x},${top}L${right},${y}L${x},${bottom}L${left},${y}Z`
    case 'o':
      return `M${left},${y}${arc(1, right, y, height / 2)}${arc(1, left, y, height / 2)}Z`
    default:
      return undefined
  }
}

/** The path of a line, and those of its arrowheads. */
export function lineOutline(
  { cells }: Line,
  grid: Grid,
  roundCorners: boolean,
): { path: string; arrowheads: string[] } {
  const arrowheads: string[] = []
  const corners = cells.flatMap((cell, index): Corner[] => {
    const [before, after] = [cells[index - 1], cells[index + 1]]
    if (before && after) {
      const isBend = before.row !== after.row && before.column !== after.column
      return isBend ? [{ ...centreOf(cell), isRound: roundCorners || isSlash(cell) }] : []
    }
    const linked = DIRECTIONS.filter((direction) => cell.links[direction])
    const outwards = turn(linked[0] ?? 0, 2)
    if (linked.length > 1 || '+*'.includes(cell.character)) return [{ ...centreOf(cell), isRound: false }]
    // A loose end reaches to the edge of its cell, or on to a line that it stands against.
    const neighbour = grid.next(cell, outwards)
    const meetsLine = neighbour && isLinked(neighbour) && !/[<>^vV]/.test(neighbour.character)
    const end = move(centreOf(cell), outwards, (outwards % 2 ? CELL.height : CELL.width) * (meetsLine ? 1 : 0.5))
    if ('-=|:'.includes(cell.character)) return [{ ...end, isRound: false }]
    const base = move(end, outwards, -ARROW.length)
    arrowheads.push(
      `M${at(move(end, outwards, meetsLine ? -1 : 0))}L${[1, -1].map((by) => at(move(base, turn(outwards, by), ARROW.halfWidth))).join('L')}Z`,
    )
    return [{ ...base, isRound: false }]
  })
  return { path: through(corners, false), arrowheads }
}

function through(corners: readonly Corner[], isClosed: boolean): string {
  return corners
    .map((corner, index) => {
      const command = index === 0 ? 'M' : 'L'
      const [before, after] = [corners.at(index - 1), corners[isClosed ? (index + 1) % corners.length : index + 1]]
      if (!corner.isRound || !before || !after) return command + at(corner)
      return `${command}${at(towards(corner, before))}Q${at(corner)} ${at(towards(corner, after))}`
    })
    .join('')
}

function towards(from: Point, to: Point): Point {
  const share = Math.min(0.5, RADIUS / Math.hypot(to.x - from.x, to.y - from.y))
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share }
}
