import { encloses, holds, middleOf, padded, unionOf } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import type { BoxFinder } from '../box-finder'

/** In heights of the label. */
const [MAX_HEIGHT, MARGIN, REACH_ACROSS, REACH_DOWN] = [5, 0.35, 16, 1.6]

/** The control of a label: the button, tab or row around it, or else the label with its check box or field. */
export function growLabel(label: Box, lines: readonly Box[], finder: BoxFinder): Box {
  const [size, middle] = [label.height, middleOf(label)]
  const others = lines.filter((line) => line !== label)
  const linesIn = (box: Box) => others.filter((line) => holds(box, middleOf(line)))
  const isOnRow = (box: Box) => box.y < middle.y && box.y + box.height > middle.y
  const isLow = ({ height }: Box) => height <= MAX_HEIGHT * size
  const isAround = (box: Box) => encloses(padded(box, 1), label) && box.height >= size + 5 && isLow(box)
  // Beside the label of a button stands at most an icon, and beside that of a menu's row a shortcut.
  const isOwn = (box: Box) => linesIn(box).filter(({ width, height }) => width > 1.6 * height).length === 0

  const face = finder.faces.filter((box) => isAround(box) && isOwn(box)).sort((a, b) => a.width - b.width)[0]
  const isFree = (box: Box) => !linesIn(unionOf([{ box }, { box: label }])).some((line) => !holds(box, middleOf(line)))
  const isField = (box: Box) => box.width >= 3 * size && box.height >= 1.3 * size && linesIn(box).length <= 3
  const near = finder.faces.filter((box) => !holds(box, middle) && box.straightness > 0.5 && isFree(box))
  const [right, bottom] = [label.x + label.width, label.y + size]
  const tick = near.find(
    (box) =>
      isOnRow(box) &&
      Math.abs(box.width - box.height) <= 2 &&
      box.height >= 0.8 * size &&
      box.height <= 2.2 * size &&
      isWithin(label.x - box.x - box.width, 1.3 * size),
  )
  const beside = near
    .filter(
      (box) =>
        isField(box) &&
        isOnRow(box) &&
        isLow(box) &&
        isWithin(box.x - right, REACH_ACROSS * size) &&
        !hasCentredText(box, linesIn(box)),
    )
    .sort((a, b) => a.x - b.x)[0]
  const below = near.find(
    (box) =>
      isField(box) &&
      isWithin(box.y - bottom, REACH_DOWN * size) &&
      Math.abs(box.x - label.x) <= 0.5 * size &&
      !hasCentredText(box, linesIn(box)),
  )
  const partner = tick ?? below ?? beside
  if (face && !(partner && encloses(face, partner))) return face
  const text = padded(label, Math.max(2, MARGIN * size))
  if (partner) return unionOf([{ box: text }, { box: partner }])
  return finder.boxesAt(middle).find((box) => isAround(box) && isOwn(box) && !encloses(text, box)) ?? text
}

function isWithin(gap: number, limit: number): boolean {
  return gap >= -1 && gap <= limit
}

/** As a button has, and a field has not. */
function hasCentredText(box: Box, inside: readonly Box[]): boolean {
  return inside.some(
    (line) => Math.abs(middleOf(line).x - middleOf(box).x) < 0.6 * line.height && line.width > 0.3 * box.width,
  )
}
