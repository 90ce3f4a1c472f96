import { middleOf } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import type { ScreenText } from '../ocr/screen-text'

/** The two lines of a wrapped label are at most this many line heights apart. The rows of a list are further. */
const MAX_LEADING = 0.9
/** Web pages set their lines as far apart as this. So may a list, but its rows do not start with a small letter. */
const MAX_LOOSE_LEADING = 1.4
/** Two rows of a list do not make a name of this many words by chance. */
const MIN_TELLING_WORDS = 4
/** One of them is at most this many times as high as the other, which has no tall letter then. */
const MAX_HEIGHT_RATIO = 1.7
/** Their left edges, middles or right edges are at most this many line heights apart. */
const ALIGNMENT_SLACK = 0.6
/** Their ink differs by at most this many levels. A value or a hint below a label is mostly paler or darker. */
const SAME_INK = 24

const STARTS_LARGE = /^\p{Lu}/u
const STARTS_SMALL = /^\p{Ll}{2}/u

export type Stack = readonly [upper: Box, lower: Box]

/** The pairs of lines that lie as those of a wrapped label do. */
export function stacksOf(lines: readonly Box[]): Stack[] {
  return lines.flatMap((upper) => {
    const lower = lines.find((other) => isStacked([upper, other], MAX_LOOSE_LEADING))
    return lower ? [[upper, lower] as const] : []
  })
}

/** Whether the lines of a stack may be one label, and not two rows of a list. */
export async function mayBeOneLabel(text: ScreenText, stack: Stack, label: string): Promise<boolean> {
  const isLong = label.split(/\s+/).length >= MIN_TELLING_WORDS
  return isLong || isStacked(stack, MAX_LEADING) || STARTS_SMALL.test(await text.read(stack[1]))
}

/** Whether a line is only the start or the end of a wrapped label, as "Delete account" above "and all data" is. */
export async function isPartOfLabel(text: ScreenText, line: Box): Promise<boolean> {
  const stacks = text.lines.flatMap((other): Stack[] => [
    [line, other],
    [other, line],
  ])
  for (const stack of stacks.filter((it) => isStacked(it, MAX_LEADING))) if (await goesOn(text, stack)) return true
  return false
}

/** Below a left edge, a line that starts with a small letter may also be a value, so it must have the same ink. */
async function goesOn(text: ScreenText, [upper, lower]: Stack): Promise<boolean> {
  const slack = ALIGNMENT_SLACK * upper.height
  const isCentred = Math.abs(lower.x - upper.x) > slack && Math.abs(middleOf(lower).x - middleOf(upper).x) <= slack
  if (!isCentred && Math.abs(text.measure(upper).ink - text.measure(lower).ink) > SAME_INK) return false
  return STARTS_LARGE.test(await text.read(upper)) && STARTS_SMALL.test(await text.read(lower))
}

function isStacked([upper, lower]: Stack, maxLeading: number): boolean {
  const size = Math.max(upper.height, lower.height)
  const leading = lower.y - upper.y - upper.height
  if (leading < -1 || leading > maxLeading * size) return false
  const offsets = [
    lower.x - upper.x,
    middleOf(lower).x - middleOf(upper).x,
    lower.x + lower.width - upper.x - upper.width,
  ]
  const isAligned = offsets.some((offset) => Math.abs(offset) <= ALIGNMENT_SLACK * size)
  return isAligned && size <= MAX_HEIGHT_RATIO * Math.min(upper.height, lower.height)
}
