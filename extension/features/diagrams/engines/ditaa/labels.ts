import { isLinked, type Cell, type Grid } from './grid'

const NAMED_COLOURS: Readonly<Partial<Record<string, string>>> = {
  GRE: '9D9',
  BLU: '55B',
  PNK: 'FAA',
  RED: 'E32',
  YEL: 'FF3',
  BLK: '000',
}
const CODE = /(?<![\p{L}\p{N}])c(GRE|BLU|PNK|RED|YEL|BLK|[0-9A-F]{3})(?![\p{Ll}\p{N}])|\{(d|s|io|c|mo|tr|o)\}/gu

export interface Code {
  cell: Cell
  colour?: string
  tag?: string
}

export interface Label {
  cell: Cell
  text: string
  /** In cells. */
  length: number
  anchor: 'start' | 'middle' | 'end'
}

/** The text of a drawing. Shape tags are taken out of it, and colour codes where `isInBox`. */
export function readLabels(
  grid: Grid,
  isInBox: (cell: Cell) => boolean,
  bullets = 'o*',
): { labels: Label[]; codes: Code[] } {
  const codes: Code[] = []
  const rows = grid.rows.map((cells) => {
    // One code unit for each cell, so that an index is a column.
    const plain = cells
      .map((cell) => (isLinked(cell) ? '\n' : cell.character.length !== 1 ? '_' : cell.character))
      .join('')
    const blanked = plain.replace(CODE, (code, colour: string | undefined, tag: string | undefined, column: number) => {
      const cell = cells[column]
      if (!cell || !(tag ?? isInBox(cell))) return code
      codes.push({ cell, tag, colour: colour && `#${NAMED_COLOURS[colour] ?? colour}` })
      return ' '.repeat(code.length)
    })
    return Array.from(blanked.matchAll(/\S+(?: \S+)*/g)).flatMap(({ index, 0: { length } }) => {
      const [cell, text] = [
        cells[index],
        cells
          .slice(index, index + length)
          .map(({ character }) => character)
          .join(''),
      ]
      return cell
        ? {
            cell,
            length,
            text:
              blanked[index - 1] === ' ' && text[1] === ' ' && bullets.includes(text.charAt(0))
                ? `•${text.slice(1)}`
                : text,
          }
        : []
    })
  })

  // A proportional font is narrower than the grid, so text keeps to the edge that it shares with the text around it.
  const labels = rows.flatMap((labelsInRow, row) =>
    labelsInRow.map((label): Label => {
      const others = [...(rows[row - 1] ?? []), ...(rows[row + 1] ?? [])]
      const sharesStart = others.some(({ cell }) => cell.column === label.cell.column)
      const sharesEnd = others.some(({ cell, length }) => cell.column + length === label.cell.column + label.length)
      return { ...label, anchor: sharesStart || label.text.startsWith('•') ? 'start' : sharesEnd ? 'end' : 'middle' }
    }),
  )
  const onLines = grid.cells.flatMap((cell): Label[] =>
    cell.label ? [{ cell, text: cell.label, length: 1, anchor: 'middle' }] : [],
  )
  return { labels: [...labels, ...onLines], codes }
}
