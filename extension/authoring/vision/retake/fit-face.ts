import { holds, intersectionOf, middleOf } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import type { BoxPair } from './line-pairs'
import { refit } from './neighbours'
import type { Retake } from './retake'

/** From 0 to 1: what two boxes share of all that they cover. */
export function overlapOf(a: Box, b: Box): number {
  const { width = 0, height = 0 } = intersectionOf(a, b) ?? {}
  return (width * height) / (a.width * a.height + b.width * b.height - width * height)
}

/** The button, field, row or panel that a region was drawn around. */
export function faceUnder({ before, measures }: Retake, region: Box): Box | undefined {
  const slack = 0.6 * measures.unit
  const errorOf = ({ x, y, width, height }: Box) =>
    Math.max(
      ...[x - region.x, y - region.y, x + width - region.x - region.width, y + height - region.y - region.height].map(
        Math.abs,
      ),
    )
  const [face] = [...before.boxes.faces, ...before.boxes.boxesAt(middleOf(region))].sort(
    (a, b) => errorOf(a) - errorOf(b),
  )
  return face && errorOf(face) <= slack && overlapOf(face, region) > 0.5 ? face : undefined
}

/**
 * A region that lay around a face, around the face that is nearest to the `guess` and holds the same lines.
 * So it grows and shrinks with its panel. Undefined if either screenshot has no such face.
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
        overlapOf(face, guess) > 0.35 &&
        countIn(face, own) >= 0.8 * own.length &&
        countIn(face, strangers) <= 0.2 * own.length,
    )
    .sort((a, b) => overlapOf(b, guess) - overlapOf(a, guess))
  return to && refit(region, { from, to }, measures.scale)
}
