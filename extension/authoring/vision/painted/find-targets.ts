import { gapBetween, holds, middleOf, padded } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import { BoxFinder } from '../box-finder'
import { BYTES_PER_PIXEL, type Pixels } from '../pixels'
import { isSameBox } from './find-glyphs'
import type { Numeral } from './gather-sets'
import type { Leader } from './trace-leader'

/** A numeral counts as at least this many pixels high, because controls are not smaller where the numerals are. */
const MIN_NUMERAL_HEIGHT = 20
/** A leader may stop short of its target, so the target is looked for this many numeral heights past the tip. */
const AIMS = [0.05, 0.25, 0.5]
/** A target lies at most this many pixels from the point that is aimed at. */
const MAX_MISS = 2
/** A target is at least this many numeral heights wide and high. A smaller box is a speck of ink. */
const MIN_TARGET_SIZE = 0.3
/** A target is at most this many numeral heights high. A higher box is the panel that the leader happens to end on. */
const MAX_TARGET_HEIGHT = 2.5
/** A target is no wider than this share of the image plus this many numeral heights. A wider box is a whole bar. */
const MAX_TARGET_WIDTH = { share: 0.5, heights: 2 }
/** A tip within this many numeral heights of a box's edge, on either side of it, touches that box. */
const TIP_SLACK = 0.25
/** A tip deep inside a box means that box only up to this width, in numeral heights. Else it means some part of it. */
const MAX_ENTERED_WIDTH = 8
/** A box without an outline is trusted only up to this width, in numeral heights. A wider one is a guessed row. */
const MAX_UNOUTLINED_WIDTH = 4
/** A leader is erased together with this many pixels around it, which are its blurred edges. */
const ERASE_MARGIN = 2

/** What each leader points at, if it ends in a painted frame, or in or just before a control. */
export function findTargets(
  image: Pixels,
  numerals: readonly Numeral[],
  leaders: readonly (Leader | undefined)[],
): (Box | undefined)[] {
  let finder: BoxFinder | undefined
  return numerals.map(({ extent }, index) => {
    const { frame, end } = leaders[index] ?? {}
    if (!end) return frame
    finder ??= new BoxFinder(without(leaders, image))
    const { tip, onwards } = end
    const size = Math.max(extent.height, MIN_NUMERAL_HEIGHT)
    const otherTips = leaders.flatMap((other, at) => (at !== index && other?.end ? other.end.tip : []))
    for (const aim of AIMS) {
      const point = { x: tip.x + onwards.x * aim * size, y: tip.y + onwards.y * aim * size }
      const [box] = finder.boxesAt(point)
      if (!box || !hasTargetSize(box, size, image)) continue
      const isHit = gapBetween(box, { ...point, width: 0, height: 0 }) <= MAX_MISS
      const isMeantWhole = !holds(padded(box, -TIP_SLACK * size), tip) || box.width <= MAX_ENTERED_WIDTH * size
      const isCertain = finder.faces.some((face) => isSameBox(face, box)) || box.width <= MAX_UNOUTLINED_WIDTH * size
      const holdsNumeral = numerals.some((numeral) => holds(box, middleOf(numeral.extent)))
      const isShared = otherTips.some((other) => holds(padded(box, TIP_SLACK * size), other))
      if (isHit && isMeantWhole && isCertain && !holdsNumeral && !isShared) return box
    }
    return undefined
  })
}

function hasTargetSize({ width, height }: Box, numeralHeight: number, image: Pixels): boolean {
  return (
    Math.min(width, height) >= MIN_TARGET_SIZE * numeralHeight &&
    height <= MAX_TARGET_HEIGHT * numeralHeight &&
    width <= MAX_TARGET_WIDTH.share * image.width + MAX_TARGET_WIDTH.heights * numeralHeight
  )
}

/**
 * Erases the leaders, because a leader cuts each face that it crosses in two.
 * Each of its pixels takes the colour of the nearest pixel beside the line. The colour is never taken from beyond the
 * end of the line, because that would open a gap in an outline that the leader touches.
 */
function without(leaders: readonly (Leader | undefined)[], image: Pixels): Pixels {
  const { width } = image
  const covered = new Set<number>()
  for (const { x, y } of leaders.flatMap((leader) => (leader?.end ? leader.points : []))) {
    for (let dy = -ERASE_MARGIN; dy <= ERASE_MARGIN; dy++) {
      for (let dx = -ERASE_MARGIN; dx <= ERASE_MARGIN; dx++) covered.add((y + dy) * width + x + dx)
    }
  }
  const data = Uint8Array.from(image.data)
  for (const pixel of covered) {
    const wayOut = (step: number) => {
      let length = 1
      while (covered.has(pixel + step * length)) length++
      return length
    }
    const across = wayOut(-1) + wayOut(1) < wayOut(-width) + wayOut(width) ? 1 : width
    const step = wayOut(across) < wayOut(-across) ? across : -across
    const source = pixel + step * wayOut(step)
    if (pixel >= 0 && source >= 0)
      data.copyWithin(BYTES_PER_PIXEL * pixel, BYTES_PER_PIXEL * source, BYTES_PER_PIXEL * (source + 1))
  }
  return { ...image, data }
}
