import { gapBetween } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import { foldText } from '../ocr/compare-text'
import { readText } from '../ocr/read-box'
import type { ScreenText } from '../ocr/screen-text'
import { quantile, type Plane } from '../plane'

/** A pixel is ink if it differs from the background by more than this many levels. */
const MIN_CONTRAST = 70
/** A pointer hangs below the baseline by more than this many heights of a capital. The tail of a "g" hangs by less. */
const MIN_OVERHANG = 0.5
/** What hangs that far is between this many pixels wide. A border or an underline is narrower or wider. */
const OVERHANG_WIDTH = { min: 3, max: 34 }
/** The pointer may be this many pixels wider on each side where it crosses the letters. */
const POINTER_SLACK = 3
/** Ink is followed for this many line heights below a line. */
const REACH = 1.2
/** This share of the columns of a line reach its top, at least. They are those of capitals and tall letters. */
const TALL_SHARE = 0.08
/** The first letters tell "Import" from "Export", so this many must show. */
const MIN_FIRST_LETTERS = 3
/** A pointer hides at most this many letters, and at most this share of a label. */
const MAX_HIDDEN = { letters: 4, share: 0.4 }
/** The hidden letters are this many times as wide as the room for them, if they are as wide as the others. */
const HIDDEN_RATIO = { min: 0.5, max: 1.7 }

/** A line without what hangs from it, and the columns that the pointer covers. */
interface Covered {
  line: Box
  left: number
  right: number
}

const coveredLines = new WeakMap<ScreenText, Covered[]>()

/** The lines that show the start and the end of a label, with a mouse pointer on a few letters between or after them. */
export async function readUnderPointer(text: ScreenText, label: string, fits: (line: Box) => boolean): Promise<Box[]> {
  const all = coveredLines.getOrInsertComputed(text, () => findCovered(text))
  const found: Box[] = []
  for (const { line, left, right } of all.filter((it) => fits(it.line))) {
    const readPart = async (x: number, end: number) =>
      end - x < line.height / 2 ? '' : foldText((await readText(text.plane, { ...line, x, width: end - x })).text)
    const parts = [await readPart(line.x, left), await readPart(right, line.x + line.width)] as const
    if (isAround(parts, label, (Math.min(right, line.x + line.width) - left) / line.width)) found.push(line)
  }
  return found
}

/** The letter at each cut may be half a letter, and so is not counted. `share` of the line's width is covered. */
function isAround([start, end]: readonly [string, string], label: string, share: number): boolean {
  const whole = foldText(label)
  const first = whole.startsWith(start) ? start : start.slice(0, -1)
  const last = whole.endsWith(end) ? end : end.slice(1)
  const hidden = whole.length - first.length - last.length
  const ratio = hidden / whole.length / share
  return (
    !/\d/.test(label) &&
    first.length >= MIN_FIRST_LETTERS &&
    whole.startsWith(first) &&
    whole.endsWith(last) &&
    hidden <= Math.min(MAX_HIDDEN.letters, MAX_HIDDEN.share * whole.length) &&
    ratio >= HIDDEN_RATIO.min &&
    ratio <= HIDDEN_RATIO.max
  )
}

function findCovered({ plane, lines }: ScreenText): Covered[] {
  return lines.flatMap((line) => {
    const covered = coveredIn(plane, line)
    if (!covered) return []
    // What hangs from a line may be the line below it.
    const overhang = {
      x: covered.left,
      y: covered.line.y,
      width: covered.right - covered.left,
      height: 2 * covered.line.height,
    }
    const isText = (other: Box) => other !== line && other.width > 2 * overhang.width && gapBetween(other, overhang) < 0
    return lines.some(isText) ? [] : covered
  })
}

function coveredIn({ data, width, height }: Plane, line: Box): Covered | undefined {
  const levelAt = (x: number, y: number) => data[y * width + x] ?? 0
  const columns = Array.from({ length: line.width }, (_, index) => line.x + index)
  const ground = quantile(columns.map((x) => levelAt(x, Math.max(0, line.y - 1))))
  const inkRowsOf = (x: number, end: number) =>
    Array.from({ length: end - line.y }, (_, index) => line.y + index).filter(
      (y) => Math.abs(levelAt(x, y) - ground) > MIN_CONTRAST,
    )
  const inked = columns.map((x) => inkRowsOf(x, line.y + line.height)).filter((rows) => rows.length > 0)
  const top = quantile(
    inked.map(([first = 0]) => first),
    TALL_SHARE,
  )
  const baseline = quantile(inked.map((rows) => rows.at(-1) ?? 0)) + 1
  const size = baseline - top
  const limit = Math.ceil(baseline + MIN_OVERHANG * size)
  if (!(size > 0) || limit >= Math.min(height, line.y + (1 + REACH) * line.height)) return undefined

  const hangingAt = (y: number) => columns.filter((x) => Math.abs(levelAt(x, y) - ground) > MIN_CONTRAST)
  const [left, ...others] = hangingAt(limit)
  const right = (others.at(-1) ?? -Infinity) + 1
  if (left === undefined || right - left < OVERHANG_WIDTH.min || right - left > OVERHANG_WIDTH.max) return undefined
  for (let y = baseline; y < limit; y++)
    if (!hangingAt(y).some((x) => x >= left - POINTER_SLACK && x <= right + POINTER_SLACK)) return undefined
  const bottom = Math.min(line.y + line.height, Math.round(baseline + (MIN_OVERHANG * size) / 2))
  return { line: { ...line, y: top, height: bottom - top }, left: left - POINTER_SLACK, right: right + POINTER_SLACK }
}
