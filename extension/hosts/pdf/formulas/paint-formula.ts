import { round } from '../../../base/geometry/round'
import type { Size } from '../../../base/geometry/types'
import { editFirstTag } from '../../../base/html/edit-tags'
import type { DrawnFormula } from '../../../base/math/draw-formulas'
import { PAGE } from '../../../model/printed-width'
import { printDrawing } from '../drawings/print-drawing'
import { hiddenText } from '../drawings/text-layer'
import { POINTS_A_PIXEL } from '../natural-size'

// asciidoctor-pdf cannot be told where an image's baseline is. It centres a low image on the line of text, and stands a
// high one on the bottom of that line. So a formula gets the empty room around it that puts its baseline in place.

/** Of the text in asciidoctor-pdf's own theme: its size in points, and how far its line reaches in ems. */
const TEXT = { size: 10.5, above: 1.069, below: 0.293, colour: '#333333' }
const LINE = TEXT.above + TEXT.below
const MIDDLE = (TEXT.above - TEXT.below) / 2
/** In ems of the text. An image up to this height is centred. */
const MAX_CENTRED = 1.5 * LINE - 0.01
/** TeX's small letters are lower than those of the text. */
const ENLARGED = 1.1
/** A deep formula shrinks to this share at most, to stay on the baseline. Beyond that it stands above it. */
const MIN_SHRUNK = 0.6
/** In points. A formula in a title is made for text of this size, and asciidoctor-pdf fits it to the title's line. */
const LARGEST_TITLE = 30
/** In ems, between the formulas of one block, and beside a letter that leans out of its box. */
const GAP = 0.6
const RIM = 0.06

/** What MathJax's style sheet does for the rules of a table. */
const STYLE =
  '<style>line[data-line],rect[data-frame]{stroke-width:70px;fill:none}.mjx-dashed{stroke-dasharray:140}' +
  '.mjx-dotted{stroke-linecap:round;stroke-dasharray:0,140}[data-table],[data-labels]{overflow:visible}</style>'

/** A formula that stands in a line of text. With `fitsLine`, it is as high as that line, whatever its size. */
export function paintInline(formula: DrawnFormula, fitsLine: boolean): string {
  const ascent = (formula.height - formula.depth) * ENLARGED
  const depth = formula.depth * ENLARGED
  const { shrunk, above, below } = fitsLine ? roomInLine(ascent, depth) : roomInText(ascent, depth)
  const scale = ENLARGED * shrunk
  const size = { width: formula.width * scale + 2 * RIM, height: above + below }
  const placed = place(formula, { x: RIM, y: above - ascent * shrunk, width: formula.width }, scale)
  return paint(placed, size, fitsLine ? LARGEST_TITLE : TEXT.size)
}

/** The formulas of one block, below each other. One with a number is as wide as the page's text. */
export function paintBlock(formulas: readonly DrawnFormula[]): string {
  const whole = (PAGE.contentWidth * POINTS_A_PIXEL) / TEXT.size
  const widths = formulas.map(({ width, numbers }) =>
    Math.max(width * ENLARGED, numbers.length > 0 ? whole - 2 * RIM : 0),
  )
  const width = Math.max(...widths) + 2 * RIM
  let y = RIM
  let numbers = ''
  const placed = formulas.map((formula, index) => {
    const own = widths[index] ?? 0
    const markup = place(formula, { x: (width - own) / 2, y, width: own / ENLARGED }, ENLARGED)
    numbers += searchableNumbers(formula, width, y)
    y += formula.height * ENLARGED + GAP
    return markup
  })
  return paint(placed.join(''), { width, height: y - GAP + RIM }, TEXT.size, numbers)
}

function roomInLine(ascent: number, depth: number) {
  const shrunk = Math.min(1, TEXT.above / Math.max(ascent, TEXT.above), TEXT.below / Math.max(depth, TEXT.below))
  return { shrunk, above: TEXT.above, below: TEXT.below }
}

function roomInText(ascent: number, depth: number) {
  if (depth <= TEXT.below && ascent - MIDDLE > MAX_CENTRED / 2)
    return { shrunk: 1, above: Math.max(ascent, MAX_CENTRED + GAP - TEXT.below), below: TEXT.below }
  const shrunk = Math.min(
    1,
    (MAX_CENTRED / 2 + MIDDLE) / Math.max(ascent, 0.01),
    (MAX_CENTRED / 2 - MIDDLE) / Math.max(depth, 0.01),
  )
  if (shrunk < MIN_SHRUNK) return { shrunk: 1, above: ascent, below: depth }
  const half = Math.max(ascent * shrunk - MIDDLE, depth * shrunk + MIDDLE, MIDDLE)
  return { shrunk, above: half + MIDDLE, below: half - MIDDLE }
}

/** `x` and `y` are in ems of the text, and `width` in the formula's own. */
function place(formula: DrawnFormula, { x, y, width }: { x: number; y: number; width: number }, scale: number): string {
  const { svg, pixelsAnEm, height } = formula
  const sized = editFirstTag(svg, (root) =>
    root
      .set('width', round(width * pixelsAnEm))
      .set('height', round(height * pixelsAnEm))
      .set('style', 'overflow:visible'),
  )
  return `<g transform="translate(${round(x)} ${round(y)}) scale(${round(scale / pixelsAnEm, 6)})">${sized}</g>`
}

/** Spread over the right edge, about where they show. In points. */
function searchableNumbers({ numbers, height }: DrawnFormula, right: number, top: number): string {
  const point = (x: number, y: number) => ({ x: x * TEXT.size, y: y * TEXT.size })
  return numbers
    .map((number, index) => {
      const y = top + (height * ENLARGED * (index + 0.5)) / numbers.length - 0.5
      const left = right - number.length / 2
      return hiddenText(number, point(left, y), point(right, y), point(left, y + 1))
    })
    .join('')
}

/** `size` is in ems, and `fontSize` in points. */
function paint(content: string, size: Size, fontSize: number, extra = ''): string {
  const points = { width: round(size.width * fontSize), height: round(size.height * fontSize) }
  const frame = `width="${points.width}" height="${points.height}" viewBox="0 0 ${points.width} ${points.height}"`
  const root = `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ${frame}>`
  const drawing = `${root}${STYLE}<g color="${TEXT.colour}" transform="scale(${fontSize})">${content}</g></svg>`
  return `${root}${printDrawing(drawing, points, 'formula')}${extra}</svg>`
}
