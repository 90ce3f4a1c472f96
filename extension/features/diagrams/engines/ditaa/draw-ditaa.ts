import { escapeText } from '../../../../base/html/escape'
import { measureText } from '../../../../base/text/measure-text'
import { quote } from '../../../../base/text/phrases'
import type { DrawingJob, DrawingResult } from '../drawing-job'
import { Grid, isLinked, WIDE, type Cell } from './grid'
import { readLabels, type Label } from './labels'
import { boxOutline, CELL, centreOf, lineOutline, MARGIN } from './outlines'
import { contains, isDashed, trace, type Box } from './trace'

/** Tracing takes kilobytes for each. */
const MAX_CHARACTERS = 100_000
const INK = '#1c1f28'
const FONT_SIZE = 14
const DASHES = ' stroke-dasharray="5 4"'

/** Draws ASCII art as ditaa's documentation describes it. */
export function drawDitaa({ lines: source, options }: Pick<DrawingJob, 'lines' | 'options'>): DrawingResult {
  if (source.join('').length > MAX_CHARACTERS) return { fault: 'it has over 100,000 characters; split it up' }
  const tabSize = Number(options.tabs ?? 8)
  if (!Number.isInteger(tabSize) || tabSize < 1 || tabSize > 32)
    return { fault: `tabs cannot be ${quote(options.tabs ?? '')}; use 1 to 32` }
  const background = /^#?([\da-f]{6}(?:[\da-f]{2})?|[\da-f]{3})$/i.exec(options.background ?? 'fff')?.[1]
  if (!background)
    return { fault: `background cannot be ${quote(options.background ?? '')}; use hexadecimal digits, such as F0F4FF` }
  const style = { separation: options.separation !== 'false', roundCorners: options['round-corners'] === 'true' }

  const grid = fittingGrid(source, tabSize)
  const { boxes, lines } = trace(grid)
  const boxAround = (cell: Cell) => boxes.findLast((box) => contains(box, cell))
  const { labels, codes } = readLabels(grid, (cell) => boxAround(cell) !== undefined, options.bullets)
  const codesByBox = new Map<Box, { colour?: string; tag?: string }>(boxes.map((box) => [box, {}]))
  for (const { cell, colour, tag } of codes) {
    const box = boxAround(cell)
    Object.assign((box && codesByBox.get(box)) ?? {}, colour ? { colour } : { tag })
  }

  const drawn = boxes.map((box) => {
    const { colour, tag } = codesByBox.get(box) ?? {}
    return { colour, path: boxOutline(box, tag, style), hasDashes: isDashed(box.steps.map(({ cell }) => cell)) }
  })
  const strokes = lines.map((line) => ({ ...lineOutline(line, grid, style.roundCorners), hasDashes: line.isDashed }))
  const markers = grid.cells.filter((cell) => cell.character === '*' && isLinked(cell)).map(centreOf)
  const [width, height] = [(grid.width + 2 * MARGIN) * CELL.width, (grid.rows.length + 2 * MARGIN) * CELL.height]
  const shadows =
    options.shadows === 'false' ? '' : drawn.map(({ path, hasDashes }) => (hasDashes ? '' : path)).join('')

  const svg = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"${options.transparent === 'true' ? '' : ` style="background:#${background}"`}>`,
    shadows && `<path class="shadow" d="${shadows}" transform="translate(3 3)" opacity=".17"/>`,
    // Half a pixel puts a line of one pixel on the screen's own.
    `<g stroke="${INK}" stroke-linejoin="round" fill="none" transform="translate(.5 .5)">`,
    ...drawn.map(
      ({ path, colour, hasDashes }) =>
        `<path d="${path}" fill="${colour ?? (hasDashes ? 'none' : '#fff')}"${hasDashes ? DASHES : ''}/>`,
    ),
    ...strokes.map(({ path, hasDashes }) => `<path d="${path}"${hasDashes ? DASHES : ''}/>`),
    ...strokes.flatMap(({ arrowheads }) => arrowheads.map((path) => `<path d="${path}" fill="${INK}"/>`)),
    ...markers.map(({ x, y }) => `<circle cx="${x}" cy="${y}" r="3.5" fill="#fff"/>`),
    '</g>',
    ...labels.map((label) => {
      const box = boxAround(label.cell)
      return drawLabel(label, box && codesByBox.get(box)?.colour)
    }),
    '</svg>',
  ]
  return { svg: svg.filter(Boolean).join('\n') }
}

/** Authors align their boxes for wide characters as two cells or as one. The way that joins more lines is theirs. */
function fittingGrid(source: readonly string[], tabSize: number): Grid {
  const wide = new Grid(source, tabSize, true)
  if (!source.some((line) => WIDE.test(line))) return wide
  const narrow = new Grid(source, tabSize)
  const joints = ({ cells }: Grid) => cells.flatMap(({ links }) => links.filter(Boolean)).length
  return joints(narrow) > joints(wide) ? narrow : wide
}

function drawLabel({ cell, text, length, anchor }: Label, fill: string | undefined): string {
  const room = length * CELL.width
  const { x, y } = centreOf(cell)
  const start = x - CELL.width / 2 + room * { start: 0, middle: 0.5, end: 1 }[anchor]
  const squeeze =
    measureText(text, { size: FONT_SIZE }) > room + CELL.width
      ? ` textLength="${room + CELL.width}" lengthAdjust="spacingAndGlyphs"`
      : ''
  const halo = cell.label ? ' stroke="#fff" stroke-width="4" paint-order="stroke"' : ''
  return `<text x="${start}" y="${y + 5}" font-size="${FONT_SIZE}" text-anchor="${anchor}" fill="${isDark(fill) && !halo ? '#fff' : INK}"${squeeze}${halo}>${escapeText(text)}</text>`
}

function isDark(colour = '#fff'): boolean {
  const [red = 0, green = 0, blue = 0] = Array.from(colour.slice(1), (digit) => Number.parseInt(digit, 16))
  return 0.3 * red + 0.59 * green + 0.11 * blue < 7.5
}
