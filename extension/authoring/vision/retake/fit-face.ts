import { holds, intersectionOf, middleOf } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import type { BoxPair } from './line-pairs'
import { refit } from './neighbours'
import type { Retake } from './retake'

/** A region is drawn around a face if no edge is off by more than this many line heights. Hands are not exact. */
const MAX_EDGE_ERROR = 0.6
/** It must also overlap the face by more than this share, which matters where both are small. */
const MIN_OLD_OVERLAP = 0.5
/** The new face overlaps the guess by more than this share. It is low, because the face may have changed its size. */
const MIN_NEW_OVERLAP = 0.35
/** The new face holds at least this share of the region's lines. A few may have moved out of it. */
const MIN_OWN_SHARE = 0.8
/** It holds at most this many lines from outside the region for each of the region's own. More means a larger panel. */
const MAX_STRANGER_SHARE = 0.2

/** The area that two boxes share, divided by the area that they cover together. */
export function overlapOf(a: Box, b: Box): number {
  const { width = 0, height = 0 } = intersectionOf(a, b) ?? {}
  return (width * height) / (a.width * a.height + b.width * b.height - width * height)
}

/** The button, field, row or panel that a region was drawn around. */
export function faceUnder({ before, measures }: Retake, region: Box): Box | undefined {
  const slack = MAX_EDGE_ERROR * measures.unit
  const errorOf = ({ x, y, width, height }: Box) =>
    Math.max(
      ...[x - region.x, y - region.y, x + width - region.x - region.width, y + height - region.y - region.height].map(
        Math.abs,
      ),
    )
  const [face] = [...before.boxes.faces, ...before.boxes.boxesAt(middleOf(region))].sort(
    (a, b) => errorOf(a) - errorOf(b),
  )
  return face && errorOf(face) <= slack && overlapOf(face, region) > MIN_OLD_OVERLAP ? face : undefined
}

/**
 * Moves a region that lay around a face to the new face that best fits `guess` and holds the same lines.
 * This lets a region grow and shrink with its panel. It is undefined if either screenshot has no such face.
 */
export function fitFace(retake: Retake, region: Box, guess: Box, own: readonly BoxPair[] = []): Box | undefined {
  const from = faceUnder(retake, region)
  if (!from) return undefined
  const { after, pairs, measures } = retake
  const strangers = pairs.anchors.filter((pair) => !holds(region, middleOf(pair.from)))
  const countIn = (face: Box, some: readonly BoxPair[]) => some.filter(({ to }) => holds(face, middleOf(to))).length
  const [to] = [...after.boxes.faces, ...after.boxes.boxesAt(middleOf(guess))]
    .filter(
      (face) =>
        overlapOf(face, guess) > MIN_NEW_OVERLAP &&
        countIn(face, own) >= MIN_OWN_SHARE * own.length &&
        countIn(face, strangers) <= MAX_STRANGER_SHARE * own.length,
    )
    .sort((a, b) => overlapOf(b, guess) - overlapOf(a, guess))
  return to && refit(region, { from, to }, measures.scale)
}
