import { boxAround, encloses, gapBetween, holds, middleOf, padded } from '../../base/geometry/boxes'
import type { Box, Point } from '../../base/geometry/types'
import { cluster } from './find-ink'

/** An icon or a letter is at most this many pixels wide and high. Anything larger is a control or a picture. */
export const MAX_GLYPH_SIZE = 52
/** A click may miss ink by this many pixels and still mean that ink. */
export const CLICK_SLACK = 3
/** An icon is at least this many pixels long. Smaller ink is a speck or punctuation. */
const MIN_ICON_SIZE = 6
/** Ink is considered up to this many pixels from the point, which takes in the icon and its neighbours. */
const SEARCH_REACH = 2 * MAX_GLYPH_SIZE
/** The strokes of one icon may be this many pixels apart. The gaps are tried in order, until one gives an icon. */
const STROKE_GAPS = [12, 7, 4, 2, 0]
/** Other ink is more than this many pixels from an icon. The letters of a word are closer together. */
const MIN_CLEARANCE = 3
/** Other ink is also further away than this share of the icon's length, because large letters have wider gaps. */
const MIN_CLEARANCE_SHARE = 0.22
/** The short side of an icon is more than this share of its long side. Words are flatter. */
const MIN_SQUARENESS = 0.65
/** A menu icon made of dots or bars need not be square. It has at most this many of them. */
const MAX_DOTS = 4
/** Each dot or bar is at most this many pixels thick, which sets it apart from a letter. */
const MAX_DOT_THICKNESS = 7
/** Each dot or bar is also no thicker than this share of the icon's length, which excludes most small letters. */
const MAX_DOT_SHARE = 0.3
/** The square of an icon is this many times as long as its ink, because icons are drawn with a small margin. */
const SQUARE_PER_INK = 1.1

/** The square around the strokes at `point`, if they form an icon and stand apart from any words. */
export function findIcon(ink: readonly Box[], point: Point): Box | undefined {
  const near = ink.filter((stroke) => holds(padded(stroke, SEARCH_REACH), point))
  for (const gap of STROKE_GAPS) {
    const groups = cluster(near, () => ({ x: gap, y: gap }))
    const found = groups.find((group) => holds(padded(group, CLICK_SLACK), point))
    if (!found) continue
    const length = Math.max(found.width, found.height)
    const strokes = near.filter((stroke) => encloses(found, stroke))
    const clearance = Math.max(MIN_CLEARANCE, MIN_CLEARANCE_SHARE * length)
    const isApart = groups.every((other) => other === found || gapBetween(other, found) > clearance)
    const hasIconSize = length >= MIN_ICON_SIZE && length <= MAX_GLYPH_SIZE
    if (!isApart || !hasIconSize || !hasIconShape(found, strokes)) continue
    const size = Math.round(length * SQUARE_PER_INK)
    return boxAround(middleOf(found), { width: size, height: size })
  }
  return undefined
}

function hasIconShape({ width, height }: Box, strokes: readonly Box[]): boolean {
  const length = Math.max(width, height)
  const isSquarish = Math.min(width, height) > MIN_SQUARENESS * length
  const dotThickness = Math.min(MAX_DOT_SHARE * length, MAX_DOT_THICKNESS)
  const isOfDots = strokes.length <= MAX_DOTS && strokes.every((it) => Math.min(it.width, it.height) <= dotThickness)
  const isOneTallPiece = height > width && cluster(strokes, () => ({ x: 0, y: 0 })).length === 1
  return isSquarish || isOfDots || isOneTallPiece
}
