import { intersectionOf, padded, unionOf } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import { quantile, resample, type Plane } from '../plane'
import type { Destination, Retake } from './retake'

/** The neighbours must agree this much, from 0 to 1. It is more than for other regions, since a miss shows a secret. */
const MIN_SUPPORT = 0.7
/** A line is in a box if this share of its height is. */
const MIN_SHARED_HEIGHT = 0.3
/** In line heights: text this near to a side of the box is the rest of a sentence, and this much of it is compared. */
const REACH = { word: 1, compared: 3 }
/** In line heights, around the text that a box is grown to cover. */
const MARGIN = 0.2
/** In levels of 255: two strips show the same if they differ by less on average, and a flat patch varies by less. */
const MAX_DIFFERENCE = 12
/** In pixels: strips are compared at this height, which evens out how text is drawn. */
const STRIP_HEIGHT = 8

type Side = 'left' | 'right'

/**
 * Follows a region that was painted over, so that nothing in it tells what it was. Its neighbours give its place, and
 * it grows to cover the text there, which may be longer now. It is sure only if that leaves no doubt.
 */
export async function followCovered(retake: Retake, region: Box): Promise<Destination | undefined> {
  const { before, after } = retake
  const neighbours = await retake.neighboursOf(region)
  const [guess] = neighbours.guesses
  if (!guess) return undefined
  const { unit, scale } = retake.measures
  const lines = linesIn(guess, after.text.lines).map((line) => padded(line, MARGIN * line.height))
  const grown = unionOf([guess, ...lines].map((box) => ({ box })))

  // Where words stood beside the paint, only the same words at the same place tell that the secret ends there.
  const crowded = (['left', 'right'] as const).filter(
    (side) => linesIn(beside(region, side, REACH.word * unit), before.text.lines).length > 0,
  )
  const isUnmoved = (side: Side) =>
    differenceOf(
      { plane: before.text.plane, box: beside(region, side, REACH.compared * unit) },
      { plane: after.text.plane, box: beside(guess, side, REACH.compared * unit * scale) },
    ) < MAX_DIFFERENCE
  const left = (crowded.includes('left') ? guess : grown).x
  const { x, width } = crowded.includes('right') ? guess : grown
  const box = { ...grown, x: left, width: x + width - left }

  const old = { plane: before.text.plane, box: region }
  const now = { plane: after.text.plane, box: guess }
  // Empty ground there means that the secret has gone somewhere else.
  const holdsSomething = lines.length > 0 || !isFlat(now) || differenceOf(old, now) < MAX_DIFFERENCE
  return { box, isSure: neighbours.supportFor(guess) >= MIN_SUPPORT && holdsSomething && crowded.every(isUnmoved) }
}

function linesIn(box: Box, lines: readonly Box[]): Box[] {
  return lines.filter((line) => (intersectionOf(line, box)?.height ?? 0) >= MIN_SHARED_HEIGHT * line.height)
}

/** It leaves out the edge of the paint, which is blurred in a scaled image. */
function beside(box: Box, side: Side, width: number): Box {
  return { ...box, x: side === 'left' ? box.x - 1 - width : box.x + box.width + 1, width }
}

interface Patch {
  plane: Plane
  box: Box
}

function levelsOf({ plane, box }: Patch, like = box): Uint8Array {
  return resample(plane, box, { width: Math.ceil((STRIP_HEIGHT * like.width) / like.height), height: STRIP_HEIGHT })
    .data
}

function differenceOf(a: Patch, b: Patch): number {
  const others = levelsOf(b, a.box)
  return levelsOf(a).reduce((sum, level, index) => sum + Math.abs(level - (others[index] ?? 0)), 0) / others.length
}

function isFlat(patch: Patch): boolean {
  const levels = levelsOf(patch)
  return quantile(levels, 0.95) - quantile(levels, 0.05) < MAX_DIFFERENCE
}
