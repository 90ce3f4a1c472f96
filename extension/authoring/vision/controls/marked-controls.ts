import { gapBetween, holds, middleOf, padded } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import type { BoxFinder } from '../box-finder'
import { MAX_GLYPH_SIZE } from '../find-icon'
import { foldText } from '../ocr/compare-text'
import type { ScreenText } from '../ocr/screen-text'
import type { Mark } from '../painted/find-marks'

/** An arrow may stop this many pixels short of what it points at. */
const ARROW_REACH = 48
/** Its aim is followed in steps of this many pixels, and may miss by as many. */
const AIM_STEP = 4
/** An icon with its button, or with the room that a box leaves around it, is at most this many pixels wide and high. */
const MAX_ICON_SIZE = 2 * MAX_GLYPH_SIZE
/** An icon is at least this many pixels wide and high. A smaller box is a speck. */
const MIN_ICON_SIZE = 8
/** The long side of an icon's button is at most this many times its short side. */
const MAX_ICON_ASPECT = 1.8

/** Whether a box is painted around the label, or an arrow points at its control. */
export function isMarkedBy(mark: Mark, label: Box, control: Box): boolean {
  if (mark.kind === 'box') return holds(mark.box, middleOf(label))
  return aimOf(mark).some((point) => holds(padded(control, AIM_STEP), point))
}

/** What a mark points out, if that is an icon with no text. */
export async function findMarkedIcon(mark: Mark, text: ScreenText, finder: BoxFinder): Promise<Box | undefined> {
  const icon = mark.kind === 'box' ? mark.box : targetOf(mark, finder)
  if (!icon || !hasIconShape(icon)) return undefined
  // An icon that has words right beside it belongs to those.
  const reach = mark.kind === 'box' ? 0 : Math.min(icon.width, icon.height) / 2
  const isNear = (line: Box) =>
    gapBetween(line, icon) < reach && Math.abs(middleOf(line).y - middleOf(icon).y) < icon.height / 2
  for (const line of text.lines.filter(isNear)) if (foldText(await text.read(line)).length > 1) return undefined
  return icon
}

function aimOf({ tip, onwards }: Mark & { kind: 'arrow' }) {
  return Array.from({ length: ARROW_REACH / AIM_STEP }, (_, index) => ({
    x: tip.x + onwards.x * AIM_STEP * (index + 1),
    y: tip.y + onwards.y * AIM_STEP * (index + 1),
  }))
}

function targetOf(arrow: Mark & { kind: 'arrow' }, finder: BoxFinder): Box | undefined {
  for (const point of aimOf(arrow)) {
    const [box] = finder.boxesAt(point)
    if (box && box.height <= MAX_ICON_SIZE && hasIconShape(box) && holds(box, point)) return box
  }
  return undefined
}

function hasIconShape({ width, height }: Box): boolean {
  const [short, long] = [Math.min(width, height), Math.max(width, height)]
  return short >= MIN_ICON_SIZE && long <= MAX_ICON_SIZE && long <= MAX_ICON_ASPECT * short
}
