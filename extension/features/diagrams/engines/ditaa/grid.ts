/** Right, down, left, up: each is a right turn from the one before. */
export const DIRECTIONS = [0, 1, 2, 3] as const
export type Direction = (typeof DIRECTIONS)[number]
export const [RIGHT, DOWN, LEFT, UP] = DIRECTIONS

/** One step in each direction. */
export const STEP = [
  { x: 1, y: 0 },
  { x: 0, y: 1 },
  { x: -1, y: 0 },
  { x: 0, y: -1 },
] as const

export const turn = (direction: Direction, by: number) => ((direction + by + 4) % 4) as Direction

export interface Cell {
  column: number
  row: number
  /** Empty in the second cell of a character of double width. */
  character: string
  /** A letter or digit that stands on a line. `character` is then that line's. */
  label?: string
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

export const WIDE = /[\p{sc=Han}\p{sc=Hangul}\u3000-\u30ff\uff01-\uff60\uffe0-\uffe6\p{Emoji_Presentation}]/u

export const isLinked = (cell: Cell) => cell.links.some(Boolean)

/** The characters of a drawing, joined up where they form lines. */
export class Grid {
  readonly rows: Cell[][]
  readonly cells: Cell[]
  readonly width: number

  /** With `hasWide`, a Chinese, Japanese or Korean character takes two cells, as it does in most editors. */
  constructor(lines: readonly string[], tabSize: number, hasWide = false) {
    this.rows = lines.map((line, row) =>
      toCells(line.trimEnd(), tabSize, hasWide).map((character, column) => ({ column, row, character, links: [] })),
    )
    this.cells = this.rows.flat()
    this.width = this.rows.reduce((widest, { length }) => Math.max(widest, length), 0)
    const onLines = this.cells.map((cell) => [cell, this.lineUnder(cell)] as const)
    for (const [cell, line] of onLines) if (line) Object.assign(cell, { label: cell.character, character: line })
    for (const cell of this.cells) for (const direction of [RIGHT, DOWN]) this.link(cell, direction)
    for (const cell of this.cells) this.settleCorner(cell)
    // "C++" and "**" join up too, but hold no stroke.
    for (const group of groupsOf(this.cells, (cell) => cell.links)) {
      if (!group.some(({ character }) => '-=|:'.includes(character)) && !this.isMesh(group))
        for (const cell of group) cell.links = []
    }
  }

  next({ column, row }: Cell, direction: Direction): Cell | undefined {
    return this.rows[row + STEP[direction].y]?.[column + STEP[direction].x]
  }

  /** Plus signs that enclose something, and are no part of a word. */
  private isMesh(group: readonly Cell[]): boolean {
    const isPlain = group.every((cell) => cell.character === '+' && !this.isByLetter(cell))
    return isPlain && group.flatMap(({ links }) => links.filter(Boolean)).length >= 2 * group.length
  }

  private isByLetter(cell: Cell): boolean {
    return [LEFT, RIGHT].some((side) => /[\p{L}\p{N}]/u.test(this.next(cell, side)?.character ?? ''))
  }

  /** The line that runs on both sides of a letter or digit, and so through it. */
  private lineUnder(cell: Cell): string | undefined {
    if (!/^[\p{L}\p{N}]$/u.test(cell.character)) return undefined
    const runs = (direction: Direction, strokes: RegExp) =>
      [direction, turn(direction, 2)].every((side) => strokes.test(this.next(cell, side)?.character ?? ''))
    const [across, down] = [runs(RIGHT, /[-=]/), runs(DOWN, /[|:]/)]
    return across && down ? '+' : across ? '-' : down && !/v/i.test(cell.character) ? '|' : undefined
  }

  private link(cell: Cell, direction: Direction): void {
    const other = this.next(cell, direction)
    if (!other || !this.hasPort(cell, direction) || !this.hasPort(other, turn(direction, 2))) return
    cell.links[direction] = other
    other.links[turn(direction, 2)] = cell
  }

  private hasPort(cell: Cell, direction: Direction): boolean {
    if (!PORTS[cell.character]?.includes(direction)) return false
    return !(/[vV:]/.test(cell.character) && this.isByLetter(cell))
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
    // Where round boxes touch, both pairs are there, and the one that leads on to strokes is meant.
    const slashesOf = (pair: Direction[]) =>
      pair.filter((direction) => /[/\\]/.test(cell.links[direction]?.character ?? '')).length
    const [kept] = pairs
      .filter((pair) => pair.every((direction) => cell.links[direction]))
      .sort((a, b) => slashesOf(a) - slashesOf(b))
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

function toCells(line: string, tabSize: number, hasWide: boolean): string[] {
  const characters: string[] = []
  for (const character of line.normalize()) {
    if (character !== '\t') characters.push(character, ...(hasWide && WIDE.test(character) ? [''] : []))
    else
      do characters.push(' ')
      while (characters.length % tabSize)
  }
  return characters
}
