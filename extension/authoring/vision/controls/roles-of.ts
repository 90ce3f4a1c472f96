import { holds, middleOf } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import { quantile } from '../plane'
import { estimateLength } from './estimate-length'
import type { ShownLabel } from './find-label'
import type { Grown } from './grow-label'

/** A title is at least this many times as high as the usual line of its screenshot. */
const MIN_TITLE_RATIO = 1.25
/** A line also is a title if it heads a panel: one this many line heights wide, with this many more lines. A menu is narrower. */
const PANEL = { width: 30, lines: 3 }
/** Such a title starts at most this many line heights from the panel's left edge. */
const MAX_TITLE_INDENT = 5
/** The next tab, column or entry of a menu bar starts at most this many line heights further on. */
const ROW_REACH = 7
/** A list has at least this many other entries, within this many line heights above or below. */
const LIST = { entries: 2, reach: 9 }
/** Neighbours are in line if they are off by less than this many line heights. */
const ALIGNMENT_SLACK = 0.45
/** A neighbour is at most this many times as high or as low. */
const MAX_HEIGHT_RATIO = 1.5
/** A line that is longer than this many of its heights is a sentence. */
const MAX_LABEL_LENGTH = 16
/** A line that is shorter than this many of its heights may be an icon. */
const MIN_LABEL_LENGTH = 1.6

/** What a label may be, by its looks. One `inRow` stands among its like as tabs do, and one `inList` as a menu's entries do. */
export type Role = NonNullable<Grown['role']> | 'title' | 'inRow' | 'inList'

export function rolesOf(
  { box, lines: own, reading }: ShownLabel,
  { role }: Grown,
  lines: readonly Box[],
  faces: readonly Box[],
): Role[] {
  const size = own[0]?.height ?? box.height
  const others = lines.filter(
    (line) =>
      !own.includes(line) &&
      Math.max(line.height / size, size / line.height) <= MAX_HEIGHT_RATIO &&
      line.width >= MIN_LABEL_LENGTH * line.height &&
      line.width <= MAX_LABEL_LENGTH * line.height,
  )
  const isBeside = (line: Box) =>
    Math.abs(middleOf(line).y - middleOf(box).y) < ALIGNMENT_SLACK * size &&
    Math.max(line.x - box.x - box.width, box.x - line.x - line.width) < ROW_REACH * size
  const isAboveOrBelow = (line: Box) =>
    Math.abs(line.x - box.x) < ALIGNMENT_SLACK * size && Math.abs(line.y - box.y) < LIST.reach * size
  // The height of a line depends on its letters, so the size of this one is judged by its length too.
  const fontSize = Math.max(size, own.length > 1 ? 0 : box.width / estimateLength(`${reading}g`))
  const isLarge = role !== 'button' && fontSize >= MIN_TITLE_RATIO * quantile(lines.map(({ height }) => height))
  const isTitle = !others.some(isBeside) && (isLarge || (role === undefined && headsPanel(box, lines, faces)))
  const isPlain = role !== 'field' && role !== 'checkBox' && !isTitle
  const roles = [
    role,
    isTitle && 'title',
    !isTitle && role !== 'field' && others.some(isBeside) && 'inRow',
    isPlain && others.filter(isAboveOrBelow).length >= LIST.entries && 'inList',
  ] as const
  return roles.flatMap((it) => (it ? [it] : []))
}

function headsPanel(label: Box, lines: readonly Box[], faces: readonly Box[]): boolean {
  const [panel] = faces.filter((face) => holds(face, middleOf(label))).sort((a, b) => a.height - b.height)
  if (!panel || panel.width < PANEL.width * label.height || label.x - panel.x > MAX_TITLE_INDENT * label.height)
    return false
  const inside = lines.filter((line) => holds(panel, middleOf(line)))
  return inside.length > PANEL.lines && inside.every((line) => line.y + line.height > label.y)
}
