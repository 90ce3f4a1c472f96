import { holds, middleOf } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import type { ScreenText } from '../ocr/screen-text'
import { quantile } from '../plane'
import { estimateAscent } from './estimate-length'
import type { ShownLabel } from './find-label'

/** The letters of a title are at least this many times as high as those of the usual line of its screenshot. */
const MIN_TITLE_RATIO = 1.2
/** An icon makes a line higher, so its letters count as at most this many times as high as their width suggests. */
const MAX_NARROWNESS = 1.1
/** A line that is shorter than this many of its heights may be an icon. */
export const MIN_LABEL_LENGTH = 1.6
/** A line also is a title if it heads a panel: one this many line heights wide, with this many more lines. A menu is narrower. */
const PANEL = { width: 30, lines: 3 }
/** Such a title starts at most this many line heights from the panel's left edge. */
const MAX_TITLE_INDENT = 5
/** A title bar is at least this many line heights wide, and at most this many high. */
const BAR = { width: 14, height: 5 }
/** The body of its dialog is at least this many times as high as the bar. */
const MIN_BODY_RATIO = 2
/** The edges of the two are at most this many pixels apart. */
const EDGE_SLACK = 3
/** The rows of a list start in one column, and follow at one distance, give or take this many line heights. */
const ROW_SLACK = 0.3
/** The letters of the first row are at most this many times as high as those of the others. */
const MAX_ROW_RATIO = 1.08

export function hasLargeLetters({ lines, reading }: ShownLabel, text: ScreenText): boolean {
  const width = lines.reduce((sum, line) => sum + line.width, 0)
  const measured = Math.max(...lines.map((line) => text.measure(line).ascent))
  const words = text.lines.filter((line) => line.width >= MIN_LABEL_LENGTH * line.height)
  const usual = quantile(words.map((line) => text.measure(line).ascent))
  return Math.min(measured, MAX_NARROWNESS * estimateAscent(reading, width)) >= MIN_TITLE_RATIO * usual
}

/** Whether a label stands where a title does: first in a wide panel, or in the bar on top of a dialog. */
export function hasPlaceOfTitle(label: Box, text: ScreenText, faces: readonly Box[]): boolean {
  const [face] = faces.filter((it) => holds(it, middleOf(label))).sort((a, b) => a.height - b.height)
  if (!face || startsList(label, text)) return false
  const inside = text.lines.filter((line) => holds(face, middleOf(line)))
  return headsPanel(label, face, inside) || isTitleBar(face, label, faces)
}

function headsPanel(label: Box, panel: Box, inside: readonly Box[]): boolean {
  if (panel.width < PANEL.width * label.height || label.x - panel.x > MAX_TITLE_INDENT * label.height) return false
  return inside.length > PANEL.lines && inside.every((line) => line.y + line.height > label.y)
}

/** A row of a menu may lie on top of the other rows too, but then more of the menu lies above it. */
function isTitleBar(bar: Box, label: Box, faces: readonly Box[]): boolean {
  if (bar.width < BAR.width * label.height || bar.height > BAR.height * label.height) return false
  const isNear = (a: number, b: number) => Math.abs(a - b) <= EDGE_SLACK
  const asWide = faces.filter(({ x, width }) => isNear(x, bar.x) && isNear(x + width, bar.x + bar.width))
  return (
    asWide.some(({ y, height }) => isNear(y, bar.y + bar.height) && height >= MIN_BODY_RATIO * bar.height) &&
    !asWide.some(({ y, height }) => isNear(y + height, bar.y))
  )
}

/** The first row of a list is no larger than the second, and as far from it as that is from the third. */
function startsList(label: Box, text: ScreenText): boolean {
  const slack = ROW_SLACK * label.height
  const [second, third] = text.lines
    .filter(({ x, y }) => Math.abs(x - label.x) <= slack && y > label.y + label.height / 2)
    .map((line) => text.measure(line))
    .sort((a, b) => a.baseline - b.baseline)
  const first = text.measure(label)
  if (!second || !third || first.ascent > MAX_ROW_RATIO * Math.max(second.ascent, third.ascent)) return false
  return Math.abs(2 * second.baseline - third.baseline - first.baseline) <= slack
}
