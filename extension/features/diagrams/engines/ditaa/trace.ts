import { DIRECTIONS, DOWN, groupsOf, STEP, turn, UP, type Cell, type Direction, type Grid } from './grid'

/** A walk along one link. */
export interface Step {
  cell: Cell
  direction: Direction
}

export interface Box {
  /** Clockwise. `isShared` if another box lies on the other side. */
  steps: (Step & { isShared: boolean })[]
  area: number
}

export interface Line {
  cells: Cell[]
  isDashed: boolean
}

export const isDashed = (cells: readonly Cell[]) =>
  cells.some(({ character }) => character === '=' || character === ':')

type Links = (cell: Cell) => readonly (Cell | undefined)[]

/** Sorts the links of a grid into boxes, largest first, and the lines that enclose nothing. */
export function trace(grid: Grid): { boxes: Box[]; lines: Line[] } {
  // A link with the same face on both sides bounds nothing.
  const { faceOf: firstFaceOf } = findFaces(grid.cells, (cell) => cell.links)
  const linksWhere = (isBoundary: boolean): Links => {
    const kept = new Map(
      grid.cells.map((cell) => [
        cell,
        DIRECTIONS.map((direction) => {
          const other = cell.links[direction]
          return other && (firstFaceOf(cell, direction) !== firstFaceOf(other, turn(direction, 2))) === isBoundary
            ? other
            : undefined
        }),
      ]),
    )
    return (cell) => kept.get(cell) ?? []
  }

  const { faces, faceOf } = findFaces(grid.cells, linksWhere(true))
  const areas = new Map(faces.map((face) => [face, areaOf(face)]))
  const boxes = faces.map((face) => ({
    area: areas.get(face) ?? 0,
    steps: face.map((step) => {
      const other = step.cell.links[step.direction]
      return { ...step, isShared: (areas.get((other && faceOf(other, turn(step.direction, 2))) ?? []) ?? 0) > 0 }
    }),
  }))
  return {
    boxes: boxes.filter(({ area }) => area > 0).sort((a, b) => b.area - a.area),
    lines: findLines(grid.cells, linksWhere(false)),
  }
}

/** Always turning as far right as the links allow walks a box clockwise, and the outside of a group the other way. */
function findFaces(cells: readonly Cell[], linksOf: Links) {
  const faces: Step[][] = []
  const byCell = new Map<Cell, Step[][]>()
  const faceOf = (cell: Cell, direction: Direction) => byCell.get(cell)?.[direction]
  for (const start of cells) {
    for (const heading of DIRECTIONS) {
      const face: Step[] = []
      let [cell, direction] = [start, heading]
      for (let next; (next = linksOf(cell)[direction]) && !faceOf(cell, direction); cell = next) {
        face.push({ cell, direction })
        byCell.set(cell, Object.assign(byCell.get(cell) ?? [], { [direction]: face }))
        const onward = linksOf(next)
        direction = [1, 0, -1, 2].map((by) => turn(direction, by)).find((candidate) => onward[candidate]) ?? direction
      }
      if (face.length > 0) faces.push(face)
    }
  }
  return { faces, faceOf }
}

function areaOf(face: readonly Step[]): number {
  return face.reduce((sum, { cell, direction }) => sum + cell.column * STEP[direction].y, 0)
}

/** Cuts the lines at their forks. One dash makes a whole connected line dashed. */
function findLines(cells: readonly Cell[], linksOf: Links): Line[] {
  const neighbours = (cell: Cell) => linksOf(cell).filter((other) => other !== undefined)
  return groupsOf(cells, linksOf).flatMap((group) => {
    const isGroupDashed = isDashed(group)
    const arrivals = new Map<Cell, Cell[]>()
    return group
      .filter((cell) => neighbours(cell).length !== 2)
      .flatMap((start) =>
        neighbours(start).flatMap((second) => {
          if (arrivals.get(start)?.includes(second)) return []
          const path = [start, second]
          let [previous, cell] = [start, second]
          while (neighbours(cell).length === 2) {
            ;[previous, cell] = [cell, neighbours(cell).find((other) => other !== previous) ?? cell]
            path.push(cell)
          }
          arrivals.getOrInsert(cell, []).push(previous)
          return { cells: path, isDashed: isGroupDashed }
        }),
      )
  })
}

export function contains({ steps }: Box, { column, row }: Cell): boolean {
  const crossings = steps.filter(
    ({ cell, direction }) =>
      cell.column > column && (direction === DOWN ? cell.row : direction === UP ? cell.row - 1 : NaN) === row,
  )
  return crossings.length % 2 === 1
}
