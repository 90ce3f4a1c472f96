import { encloses, holds, middleOf, padded, unionOf } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import type { BoxFinder } from '../box-finder'
import type { ShownLabel } from './find-label'
import { findPartner, isCentredIn } from './find-partner'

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
/** A control reaches at most this many label heights past its label. A wider box is a bar or a heading's band. */
const MAX_OVERHANG = 22

/** The control of a label. It has no role if it is a row or a cell, or only the label with a margin. */
export interface Grown {
  box: Box
  role?: 'button' | 'field' | 'checkBox'
}

/** The button, tab or row around a label, or else the label with its check box or field. When unsure, the label alone. */
export function growLabel(shown: Pick<ShownLabel, 'box' | 'lines'>, lines: readonly Box[], finder: BoxFinder): Grown {
  const { box: label, lines: own } = shown
  const size = Math.max(...own.map(({ height }) => height))
  const linesIn = (box: Box) => lines.filter((line) => !own.includes(line) && holds(box, middleOf(line)))
  const hasControlSize = (box: Box) =>
    box.height >= label.height + MIN_PADDING &&
    box.height - label.height <= ((isCentredIn(box, label) ? MAX_CENTRED_HEIGHT : MAX_HEIGHT) - 1) * size &&
    box.width - label.width <= MAX_OVERHANG * size
  const hasNoOtherWords = (box: Box) => linesIn(box).every(({ width, height }) => width <= MAX_ICON_ASPECT * height)
  const isOwn = (box: Box) => encloses(padded(box, OVERLAP_SLACK), label) && hasControlSize(box) && hasNoOtherWords(box)

  const [face] = finder.faces.filter(isOwn).sort((a, b) => a.width - b.width)
  const partner = findPartner({ label, size, linesIn, finder })
  if (face && !(partner && encloses(face, partner.box)))
    return { box: plain(face), role: isButton(face, label) ? 'button' : undefined }
  const text = padded(label, Math.max(MIN_MARGIN, MARGIN * size))
  if (partner) return { box: unionOf([{ box: text }, partner]), role: partner.role }
  const row = finder.boxesAt(middleOf(label)).find((box) => isOwn(box) && !encloses(text, box))
  return { box: plain(row ?? text) }
}

/** An icon may push the label of a button off its middle by about the label's height. */
function isButton(face: Box, label: Box): boolean {
  return Math.abs(middleOf(face).x - middleOf(label).x) <= MAX_ICON_ASPECT * label.height
}

function plain({ x, y, width, height }: Box): Box {
  return { x, y, width, height }
}
