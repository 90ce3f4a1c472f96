import { encloses, gapBetween, holds, middleOf, padded, unionOf } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import type { BoxFinder } from '../box-finder'

/** Boxes may overlap or part by this many pixels and still touch, because edges are blurred. */
const TOUCH_SLACK = 1
/** A field beside its label is at most this many label heights high. A higher box is a panel. */
const MAX_ROW_HEIGHT = 5
/** A line is centred in a box if their middles are less than this many line heights apart. */
const CENTRE_SLACK = 0.6
/** A centred line also spans more than this share of the box's width. Less is a hint in a wide field or panel. */
const MIN_CENTRED_SHARE = 0.3

/** A box is on a label's row, or starts in its column, if it is off by no more than this many label heights. */
const ALIGNMENT_SLACK = 0.5
/** The width and the height of a check box differ by at most this many pixels. */
const SQUARE_SLACK = 2
/** A check box is this many label heights high. Smaller squares are bullets, and larger ones are buttons. */
const CHECK_BOX_HEIGHT = { min: 0.8, max: 2.4 }
/** A field is at least this large, in label heights, so that it has room for a few letters. */
const MIN_FIELD_SIZE = { width: 3, height: 1.3 }
/** A field holds at most this many lines, such as its value and two icons. A box with more is a panel. */
const MAX_FIELD_LINES = 3
/** A box with centred text is a button, and not a field, if it is narrower than this many label heights. */
const MAX_BUTTON_WIDTH = 14
/** A check box stands at most this many label heights before its label. One further away belongs to something else. */
const REACH_BEFORE = 1.3
/** A field starts at most this many label heights after its label. It is far, because forms align their fields. */
const REACH_AFTER = 16
/** A field starts at most this many label heights below its label. One further down belongs to the next label. */
const REACH_BELOW = 1.6

/** A gutter, as that of line numbers, is at most this many label heights wide. */
const MAX_GUTTER_WIDTH = 7
/** Two faces are parts of one strip if their tops and bottoms, and their facing edges, are this many pixels apart. */
const STRIP_SLACK = 3

interface Surroundings {
  label: Box
  /** The height of one of its lines. */
  size: number
  /** Gives the lines of text in a box, apart from the label itself. */
  linesIn: (box: Box) => Box[]
  finder: BoxFinder
}

export interface Partner {
  box: Box
  role: 'field' | 'checkBox'
}

/** The check box before a label, the field or check box after it, or the field below it. No text may lie between. */
export function findPartner({ label, size, linesIn, finder }: Surroundings): Partner | undefined {
  const { faces } = finder
  const middle = middleOf(label)
  const isWithin = (gap: number, heights: number) => gap >= -TOUCH_SLACK && gap <= heights * size
  const isOnRow = (box: Box) =>
    Math.abs(middleOf(box).y - middle.y) < ALIGNMENT_SLACK * label.height && box.height <= MAX_ROW_HEIGHT * size
  const isInColumn = (box: Box) => Math.abs(box.x - label.x) <= ALIGNMENT_SLACK * size
  const isCheckBox = ({ width, height }: Box) =>
    Math.abs(width - height) <= SQUARE_SLACK &&
    height >= CHECK_BOX_HEIGHT.min * size &&
    height <= CHECK_BOX_HEIGHT.max * size
  const isField = (box: Box) => {
    const inside = linesIn(box)
    const hasFieldSize = box.width >= MIN_FIELD_SIZE.width * size && box.height >= MIN_FIELD_SIZE.height * size
    const isButton = box.width < MAX_BUTTON_WIDTH * size && inside.some((line) => isCentredIn(box, line))
    return hasFieldSize && inside.length <= MAX_FIELD_LINES && !isButton && !isCell(box, label, faces)
  }
  const hasNoTextBetween = (box: Box) =>
    linesIn(unionOf([{ box }, { box: label }])).every((line) => holds(box, middleOf(line)))
  const near = faces.filter((box) => !holds(box, middle) && hasNoTextBetween(box)).sort((a, b) => a.x - b.x)

  // A ticked box is no flat face, but it is found as an icon is. The label is then that box's, and not a field's.
  const icons = [1, 2].flatMap((step) => finder.boxesAt({ x: label.x - step * size, y: middle.y }).slice(0, 1))
  const isBefore = (box: Box) => isCheckBox(box) && isOnRow(box) && isWithin(label.x - box.x - box.width, REACH_BEFORE)
  const before = near.find(isBefore)
  if (before) return { box: before, role: 'checkBox' }
  if (icons.some(isBefore)) return undefined

  const after = near.find(
    (box) => (isField(box) || isCheckBox(box)) && isOnRow(box) && isWithin(box.x - label.x - label.width, REACH_AFTER),
  )
  const below = near
    .map((box) => joinGutter(box, faces, size))
    .find((box) => isField(box) && isWithin(box.y - label.y - label.height, REACH_BELOW) && isInColumn(box))
  // A box below that also runs under the field after the label is the next panel, and not the label's field.
  const isBelowNextPanel = after && below && after.x < below.x + below.width
  const box = isBelowNextPanel ? after : (below ?? after)
  if (!box || isUnderOtherLabels(box, label, linesIn)) return undefined
  return { box, role: isCheckBox(box) ? 'checkBox' : 'field' }
}

/** The next cell of a table touches the cell that holds the label, and is as high or as wide. */
function isCell(box: Box, label: Box, faces: readonly Box[]): boolean {
  const isLike = (own: Box) =>
    Math.min(Math.abs(own.height - box.height), Math.abs(own.width - box.width)) <= STRIP_SLACK
  return faces.some(
    (own) =>
      encloses(padded(own, TOUCH_SLACK), label) &&
      !holds(own, middleOf(box)) &&
      gapBetween(own, box) <= STRIP_SLACK &&
      isLike(own),
  )
}

/** A box below a row of labels is a row of their table, and not the field of the first one. */
function isUnderOtherLabels(box: Box, label: Box, linesIn: Surroundings['linesIn']): boolean {
  const row = { x: box.x, y: label.y, width: box.width, height: label.height }
  return box.y > label.y + label.height / 2 && linesIn(row).some(({ width, height }) => width > 2 * height)
}

/** A narrow face that has a wider one joined to its right is the gutter of that field, so the two are one. */
function joinGutter(box: Box, faces: readonly Box[], size: number): Box {
  if (box.width > MAX_GUTTER_WIDTH * size) return box
  const isJoined = (other: Box) =>
    other.width > box.width &&
    [other.y - box.y, other.height - box.height, other.x - box.x - box.width].every(
      (gap) => Math.abs(gap) <= STRIP_SLACK,
    )
  const field = faces.find(isJoined)
  return field ? unionOf([{ box }, { box: field }]) : box
}

export function isCentredIn(box: Box, line: Box): boolean {
  const outer = middleOf(box)
  const inner = middleOf(line)
  const offset = Math.hypot(outer.x - inner.x, outer.y - inner.y)
  return offset < CENTRE_SLACK * line.height && line.width > MIN_CENTRED_SHARE * box.width
}
