import { padded } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import { isSamePlace, type Lookalike } from './find-alike'
import { faceUnder, fitFace } from './fit-face'
import { refit, type Neighbours } from './neighbours'
import type { Destination, Retake } from './retake'

/** Of likeness: what is found where the neighbours expect it, what is found anywhere, and what tells two apart. */
const [LIKE, VERY_LIKE, MARGIN] = [0.68, 0.8, 0.05]

/** Where the pixels of a region have gone. Undefined if nothing is like them. */
export function followLook(retake: Retake, region: Box, neighbours: Neighbours): Destination | undefined {
  const { before, after, measures } = retake
  const sample = sampleOf(region)
  const isSmall = Math.max(region.width, region.height) < 4 * measures.unit
  const scale = isSmall ? retake.scaleOfIcons : measures.scale
  const own = { plane: before.looks.plane, box: sample }
  const lookalikes = after.looks.findAlike(own, scale, neighbours.guesses.slice(0, 2))
  const likest = lookalikes[0]?.likeness ?? 0
  if (likest < LIKE) return undefined
  // The less like the best is, the less its lead means.
  const best = lookalikes.filter(({ likeness }) => likeness > likest - MARGIN - 0.4 * (1 - likest))
  const choice = neighbours.choose(best)
  if (!choice) return undefined
  const { place, isClear } = choice
  const box = refit(region, { from: sample, to: place.box }, 1)

  // Looked for the other way, it must lead back here. Else it is another icon, and this one is gone.
  const sources = before.looks.findAlike({ plane: after.looks.plane, box: place.box }, sample.width / place.box.width, [
    sample,
  ])
  const isOwn = (source: Lookalike) => isSamePlace(source.box, sample)
  const lead = (sources.find(isOwn)?.likeness ?? 0) - (sources.find((source) => !isOwn(source))?.likeness ?? 0)
  if (lead < -MARGIN) return undefined
  const isUnique = best.length === 1 && lead > MARGIN
  const isSure = isUnique ? likest > VERY_LIKE || neighbours.supportFor(box) > 0.15 : isClear
  return { box: (isSure && fitFace(retake, region, box)) || box, isSure }
}

/** With a little around it, so that its own edges count. */
export function sampleOf(region: Box): Box {
  return padded(region, Math.min(0.12 * Math.min(region.width, region.height), 6))
}

/** For a field or a panel whose contents have changed: the face where its neighbours expect one. */
export function followFace(retake: Retake, region: Box, neighbours: Neighbours): Destination | undefined {
  const own = retake.before.linesOf(region)
  // A button or a row with another label is another one.
  const isLabelled =
    own.length > 0 && own.length <= 3 && own.reduce((sum, { width }) => sum + width, 0) > 0.4 * region.width
  if (isLabelled || !faceUnder(retake, region)) return undefined
  const [guess] = neighbours.guesses
  const box = guess && fitFace(retake, region, guess)
  if (!box) return undefined
  return { box, isSure: neighbours.supportFor(box) > 0.45 }
}
