import { gapBetween, middleOf } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import type { ScreenText } from '../ocr/screen-text'
import type { ShownLabel } from './find-label'
import type { Grown } from './grow-label'
import { hasLargeLetters, hasPlaceOfTitle, MIN_LABEL_LENGTH } from './is-title'

/** The next tab, column or entry of a menu bar starts at most this many line heights further on. */
const ROW_REACH = 7
/** Tabs may stand further apart. Then at least this many of them follow within this many line heights. */
const WIDE_ROW = { entries: 2, reach: 26 }
/** A list has at least this many other entries, within this many line heights above or below. */
const LIST = { entries: 2, reach: 11 }
/** Neighbours are in line if they are off by less than this many line heights. */
const ALIGNMENT_SLACK = 0.45
/** A neighbour is at most this many times as high or as low. */
const MAX_HEIGHT_RATIO = 1.5
/** A line that is longer than this many of its heights is a sentence. */
const MAX_LABEL_LENGTH = 16

/** What a label may be, by its looks. One `inRow` stands among its like as tabs do, and one `inList` as a menu's entries do. */
export type Role = NonNullable<Grown['role']> | 'title' | 'inRow' | 'inList'

export function rolesOf(
  shown: ShownLabel,
  { role, box: control }: Grown,
  text: ScreenText,
  faces: readonly Box[],
): Role[] {
  const { box, lines: own } = shown
  const { lines } = text
  const size = own[0]?.height ?? box.height
  const others = lines.filter(
    (line) =>
      !own.includes(line) &&
      Math.max(line.height / size, size / line.height) <= MAX_HEIGHT_RATIO &&
      line.width >= MIN_LABEL_LENGTH * line.height &&
      line.width <= MAX_LABEL_LENGTH * line.height,
  )
  const row = others.filter((line) => Math.abs(middleOf(line).y - middleOf(box).y) < ALIGNMENT_SLACK * size)
  const following = row.filter((line) => line.x > box.x && gapBetween(line, box) < WIDE_ROW.reach * size)
  const hasNeighbour =
    following.length >= WIDE_ROW.entries || row.some((line) => gapBetween(line, box) < ROW_REACH * size)
  const isAboveOrBelow = (line: Box) =>
    Math.abs(line.x - box.x) < ALIGNMENT_SLACK * size && Math.abs(line.y - box.y) < LIST.reach * size
  // A square after a label may also be the icon of a title, or the count of a menu's entry.
  const isBare = role === undefined || (role === 'checkBox' && box.x - control.x < size)
  const isLarge = role !== 'button' && hasLargeLetters(shown, text)
  const isTitle = !hasNeighbour && (isLarge || (isBare && hasPlaceOfTitle(box, text, faces)))
  const isPlain = role !== 'field' && !isTitle
  const roles = [
    role,
    isTitle && 'title',
    !isTitle && role !== 'field' && hasNeighbour && 'inRow',
    isPlain && others.filter(isAboveOrBelow).length >= LIST.entries && 'inList',
  ] as const
  return roles.flatMap((it) => (it ? [it] : []))
}
