import { encloses, holds, middleOf, padded, unionOf } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import type { BoxFinder } from '../box-finder'

/** In heights of the label. */
const [MAX_HEIGHT, MARGIN, REACH_ACROSS, REACH_DOWN] = [5, 0.35, 16, 1.6]

type LinesIn = (box: Box) => Box[]

/** The control of a label: the button, tab or row around it, or else the label with its check box or field. */
export function growLabel(label: Box, lines: readonly Box[], finder: BoxFinder): Box {
  const [size, middle] = [label.height, middleOf(label)]
  const linesIn: LinesIn = (box) => lines.filter((line) => line !== label && holds(box, middleOf(line)))
  const isOwn = (box: Box) =>
    encloses(padded(box, 1), label) &&
    box.height >= size + 5 &&
    box.height <= (isCentredIn(box, label) ? 2 : 1) * MAX_HEIGHT * size &&
    // Beside the label of a button stands at most an icon.
    linesIn(box).every(({ width, height }) => width <= 1.6 * height)

  const [face] = finder.faces.filter(isOwn).sort((a, b) => a.width - b.width)
  const partner = findPartner(label, finder.faces, linesIn)
  if (face && !(partner && encloses(face, partner))) return face
  const text = padded(label, Math.max(2, MARGIN * size))
  if (partner) return unionOf([{ box: text }, { box: partner }])
  return finder.boxesAt(middle).find((box) => isOwn(box) && !encloses(text, box)) ?? text
}

/** The check box before a label, or the field or check box below or after it, with no other text between. */
function findPartner(label: Box, faces: readonly Box[], linesIn: LinesIn): Box | undefined {
  const [size, middle] = [label.height, middleOf(label)]
  const isWithin = (gap: number, heights: number) => gap >= -1 && gap <= heights * size
  const isOnRow = (box: Box) => Math.abs(middleOf(box).y - middle.y) < 0.5 * size && box.height <= MAX_HEIGHT * size
  const isTick = ({ width, height }: Box) =>
    Math.abs(width - height) <= 2 && height >= 0.8 * size && height <= 2.4 * size
  const isField = (box: Box) => {
    const inside = linesIn(box)
    const isButton = box.width < 14 * size && inside.some((line) => isCentredIn(box, line))
    return box.width >= 3 * size && box.height >= 1.3 * size && inside.length <= 3 && !isButton
  }
  const near = faces
    .filter((box) => !holds(box, middle))
    .filter((box) => linesIn(unionOf([{ box }, { box: label }])).every((line) => holds(box, middleOf(line))))
    .sort((a, b) => a.x - b.x)

  const before = near.find((box) => isTick(box) && isOnRow(box) && isWithin(label.x - box.x - box.width, 1.3))
  const after = near.find(
    (box) => (isField(box) || isTick(box)) && isOnRow(box) && isWithin(box.x - label.x - label.width, REACH_ACROSS),
  )
  const below = near.find(
    (box) => isField(box) && isWithin(box.y - label.y - size, REACH_DOWN) && Math.abs(box.x - label.x) <= 0.5 * size,
  )
  // What lies below a label in a column of them is the next panel.
  return before ?? (after && below && after.x < below.x + below.width ? after : (below ?? after))
}

function isCentredIn(box: Box, line: Box): boolean {
  const [outer, inner] = [middleOf(box), middleOf(line)]
  return Math.hypot(outer.x - inner.x, outer.y - inner.y) < 0.6 * line.height && line.width > 0.3 * box.width
}
