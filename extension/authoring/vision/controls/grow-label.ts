import { encloses, holds, middleOf, padded, unionOf } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import type { BoxFinder } from '../box-finder'

/** A label may overlap the edge of its control by this many pixels, because the edges of letters are blurred. */
const OVERLAP_SLACK = 1
/** A control is at least this many pixels higher than its label. A tighter box is only the text itself. */
const MIN_PADDING = 5
/** A control is at most this many label heights high. A higher box is a panel. */
const MAX_HEIGHT = 5
/** A box with the label in its centre may be this many label heights high, because it is a large button or a tile. */
const MAX_CENTRED_HEIGHT = 10
/** Other ink in a button is at most this many times as wide as it is high. That admits an icon, but not a word. */
const MAX_ICON_ASPECT = 1.6
/** A label without a control gets a margin of this many label heights, so that its outline does not touch it. */
const MARGIN = 0.35
/** That margin is at least this many pixels, for very small text. */
const MIN_MARGIN = 2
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

/** Gives the lines of text in a box, apart from the label itself. */
type LinesIn = (box: Box) => Box[]

/** The control of a label: the button, tab or row around it, or else the label with its check box or field. */
export function growLabel(label: Box, lines: readonly Box[], finder: BoxFinder): Box {
  const size = label.height
  const linesIn: LinesIn = (box) => lines.filter((line) => line !== label && holds(box, middleOf(line)))
  const hasControlHeight = (box: Box) =>
    box.height >= size + MIN_PADDING && box.height <= (isCentredIn(box, label) ? MAX_CENTRED_HEIGHT : MAX_HEIGHT) * size
  const hasNoOtherWords = (box: Box) => linesIn(box).every(({ width, height }) => width <= MAX_ICON_ASPECT * height)
  const isOwn = (box: Box) =>
    encloses(padded(box, OVERLAP_SLACK), label) && hasControlHeight(box) && hasNoOtherWords(box)

  const [face] = finder.faces.filter(isOwn).sort((a, b) => a.width - b.width)
  const partner = findPartner(label, finder.faces, linesIn)
  if (face && !(partner && encloses(face, partner))) return face
  const text = padded(label, Math.max(MIN_MARGIN, MARGIN * size))
  if (partner) return unionOf([{ box: text }, { box: partner }])
  return finder.boxesAt(middleOf(label)).find((box) => isOwn(box) && !encloses(text, box)) ?? text
}

/** The check box before a label, the field or check box after it, or the field below it. No text may lie between. */
function findPartner(label: Box, faces: readonly Box[], linesIn: LinesIn): Box | undefined {
  const size = label.height
  const middle = middleOf(label)
  const isWithin = (gap: number, heights: number) => gap >= -OVERLAP_SLACK && gap <= heights * size
  const isOnRow = (box: Box) =>
    Math.abs(middleOf(box).y - middle.y) < ALIGNMENT_SLACK * size && box.height <= MAX_HEIGHT * size
  const isInColumn = (box: Box) => Math.abs(box.x - label.x) <= ALIGNMENT_SLACK * size
  const isCheckBox = ({ width, height }: Box) =>
    Math.abs(width - height) <= SQUARE_SLACK &&
    height >= CHECK_BOX_HEIGHT.min * size &&
    height <= CHECK_BOX_HEIGHT.max * size
  const isField = (box: Box) => {
    const inside = linesIn(box)
    const hasFieldSize = box.width >= MIN_FIELD_SIZE.width * size && box.height >= MIN_FIELD_SIZE.height * size
    const isButton = box.width < MAX_BUTTON_WIDTH * size && inside.some((line) => isCentredIn(box, line))
    return hasFieldSize && inside.length <= MAX_FIELD_LINES && !isButton
  }
  const hasNoTextBetween = (box: Box) =>
    linesIn(unionOf([{ box }, { box: label }])).every((line) => holds(box, middleOf(line)))
  const near = faces.filter((box) => !holds(box, middle) && hasNoTextBetween(box)).sort((a, b) => a.x - b.x)

  const before = near.find(
    (box) => isCheckBox(box) && isOnRow(box) && isWithin(label.x - box.x - box.width, REACH_BEFORE),
  )
  const after = near.find(
    (box) => (isField(box) || isCheckBox(box)) && isOnRow(box) && isWithin(box.x - label.x - label.width, REACH_AFTER),
  )
  const below = near.find((box) => isField(box) && isWithin(box.y - label.y - size, REACH_BELOW) && isInColumn(box))
  // A box below that also runs under the field after the label is the next panel, and not the label's field.
  const isBelowNextPanel = after && below && after.x < below.x + below.width
  return before ?? (isBelowNextPanel ? after : (below ?? after))
}

function isCentredIn(box: Box, line: Box): boolean {
  const outer = middleOf(box)
  const inner = middleOf(line)
  const offset = Math.hypot(outer.x - inner.x, outer.y - inner.y)
  return offset < CENTRE_SLACK * line.height && line.width > MIN_CENTRED_SHARE * box.width
}
