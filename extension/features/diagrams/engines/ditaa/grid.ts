/** Right, down, left, up: each is a right turn from the one before. */
export const DIRECTIONS = [0, 1, 2, 3] as const
export type Direction = (typeof DIRECTIONS)[number]
export const [RIGHT, DOWN, LEFT, UP] = DIRECTIONS

export const turn = (direction: Direction, by: number) => ((direction + by + 4) % 4) as Direction

export interface Cell {
  column: number
  row: number
  character: string
  /** The cells that lines join it to, by direction. It is text if there are none. */
  links: (Cell | undefined)[]
}

/** Where a line can leave each character. */
const PORTS: Readonly<Partial<Record<string, readonly Direction[]>>> = {
  '-': [RIGHT, LEFT],
  '=': [RIGHT, LEFT],
  '|': [DOWN, UP],
  ':': [DOWN, UP],
  '+': DIRECTIONS,
  '*': DIRECTIONS,
  '/': DIRECTIONS,
  '\\': DIRECTIONS,
  '>': [LEFT],
  '<': [RIGHT],
  '^': [DOWN],
  v: [UP],
  V: [UP],
}

export const isLinked = (cell: Cell) => cell.links.some(Boolean)

/** The characters of a drawing, joined up where they form lines. */
export class Grid {
  readonly rows: Cell[][]
  readonly cells: Cell[]
  readonly width: number

  constructor(lines: readonly string[], tabSize: number) {
    this.rows = lines.map((line, row) =>
      expandTabs(line.trimEnd(), tabSize).map((character, column) => ({ column, row, character, links: [] })),
    )
    this.cells = this.rows.flat()
    this.width = this.rows.reduce((widest, { length }) => Math.max(widest, length), 0)
    for (const cell of this.cells) for (const direction of [RIGHT, DOWN]) this.link(cell, direction)
    for (const cell of this.cells) this.settleCorner(cell)
    // "C++" and "**" join up too, but hold no stroke.
    for (const group of groupsOf(this.cells, (cell) => cell.links)) {
      if (!group.some(({ character }) => '-=|:'.includes(character))) for (const cell of group) cell.links = []
    }
  }

  next({ column, row }: Cell, direction: Direction): Cell | undefined {
    return this.rows[row + ([0, 1, 0, -1][direction] ?? 0)]?.[column + ([1, 0, -1, 0][direction] ?? 0)]
  }

  private link(cell: Cell, direction: Direction): void {
    const other = this.next(cell, direction)
    if (!other || !this.hasPort(cell, direction) || !this.hasPort(other, turn(direction, 2))) return
    cell.links[direction] = other
    other.links[turn(direction, 2)] = cell
  }

  private hasPort(cell: Cell, direction: Direction): boolean {
    if (!PORTS[cell.character]?.includes(direction)) return false
    const isByLetter = [LEFT, RIGHT].some((side) => /[\p{L}\p{N}]/u.test(this.next(cell, side)?.character ?? ''))
    return !(isByLetter && /[vV:]/.test(cell.character))
  }

  /** A slash is a round corner only between the two lines that it can join. */
  private settleCorner(cell: Cell): void {
    const pairs: Direction[][] | undefined = {
      '/': [
        [RIGHT, DOWN],
        [LEFT, UP],
      ],
      '\\': [
        [LEFT, DOWN],
        [RIGHT, UP],
      ],
    }[cell.character]
    if (!pairs) return
    const kept = pairs.find((pair) => pair.every((direction) => cell.links[direction]))
    for (const direction of DIRECTIONS) {
      const other = cell.links[direction]
      if (other && !kept?.includes(direction)) cell.links[direction] = other.links[turn(direction, 2)] = undefined
    }
  }
}

/** The sets of cells that hang together by `linksOf`. */
export function groupsOf(cells: readonly Cell[], linksOf: (cell: Cell) => readonly (Cell | undefined)[]): Cell[][] {
  const seen = new Set<Cell>()
  return cells.flatMap((start) => {
    if (seen.has(start) || !linksOf(start).some(Boolean)) return []
    const group = new Set([start])
    for (const cell of group) {
      seen.add(cell)
      for (const other of linksOf(cell)) if (other) group.add(other)
    }
    return [[...group]]
  })
}

function expandTabs(line: string, tabSize: number): string[] {
  const characters: string[] = []
  for (const character of line.normalize()) {
    if (character !== '\t') characters.push(character)
    else
      do characters.push(' ')
      while (characters.length % tabSize)
  }
  return characters
}
