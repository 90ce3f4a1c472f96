import { padded } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import { isSamePlace, type Lookalike } from './find-alike'
import { faceUnder, fitFace } from './fit-face'
import { refit, type Neighbours } from './neighbours'
import type { Destination, Retake } from './retake'

/** A place needs this likeness, from 0 to 1, to be considered. Unrelated shapes often come close to it. */
const MIN_LIKENESS = 0.68
/** A unique place with more than this likeness is sure, even where the neighbours do not expect it. */
const SURE_LIKENESS = 0.8
/** Two places are told apart only if their likeness differs by more than this. Less may be blur or noise. */
const MIN_LEAD = 0.05
/** That lead grows by this share of what the best place lacks in likeness, because a poor match says less. */
const LEAD_PER_DOUBT = 0.4
/** This many of the neighbours' best guesses get a close look. The others mostly repeat them. */
const GUESSES_CHECKED = 2
/** A unique place with less likeness is sure if the neighbours give it more than this support, from 0 to 1. */
const MIN_SUPPORT_FOR_LOOK = 0.15
/** A face needs more than this support to be sure. It is higher, because the neighbours are the only evidence. */
const MIN_SUPPORT_FOR_FACE = 0.45
/** A sample has a margin of this share of the region's shorter side, so that the region's own edges are in it. */
const SAMPLE_MARGIN = 0.12
/** That margin is at most this many pixels, which keeps the neighbours out of the sample. */
const MAX_SAMPLE_MARGIN = 6
/** A button or a row has at most this many lines of text. A region with more is a panel. */
const MAX_LABEL_LINES = 3
/** The label of a button or a row spans more than this share of its width. The value in a field spans less. */
const MIN_LABEL_SHARE = 0.4

/** Where the pixels of a region have gone. Undefined if nothing is like them. */
export function followLook(retake: Retake, region: Box, neighbours: Neighbours): Destination | undefined {
  const { before, after, measures } = retake
  const sample = sampleOf(region)
  const scale = retake.hasIconSize(region) ? retake.scaleOfIcons : measures.scale
  const own = { plane: before.looks.plane, box: sample }
  const lookalikes = after.looks.findAlike(own, scale, neighbours.guesses.slice(0, GUESSES_CHECKED))
  const likest = lookalikes[0]?.likeness ?? 0
  if (likest < MIN_LIKENESS) return undefined
  const best = lookalikes.filter(({ likeness }) => likeness > likest - MIN_LEAD - LEAD_PER_DOUBT * (1 - likest))
  const choice = neighbours.choose(best)
  if (!choice) return undefined
  const { place, isClear } = choice
  const box = refit(region, { from: sample, to: place.box }, 1)

  // A search from the new place must lead back to the region. If it leads to another icon, this one is gone.
  const sources = before.looks.findAlike({ plane: after.looks.plane, box: place.box }, sample.width / place.box.width, [
    sample,
  ])
  const isOwn = (source: Lookalike) => isSamePlace(source.box, sample)
  const lead = (sources.find(isOwn)?.likeness ?? 0) - (sources.find((source) => !isOwn(source))?.likeness ?? 0)
  if (lead < -MIN_LEAD) return undefined
  const isUnique = best.length === 1 && lead > MIN_LEAD
  const isSure = isUnique ? likest > SURE_LIKENESS || neighbours.supportFor(box) > MIN_SUPPORT_FOR_LOOK : isClear
  return { box: (isSure && fitFace(retake, region, box)) || box, isSure }
}

/** The part of the old screenshot that is looked for in the new one. */
export function sampleOf(region: Box): Box {
  return padded(region, Math.min(SAMPLE_MARGIN * Math.min(region.width, region.height), MAX_SAMPLE_MARGIN))
}

/** Finds the face where the neighbours expect one. This follows a field or a panel whose contents have changed. */
export function followFace(retake: Retake, region: Box, neighbours: Neighbours): Destination | undefined {
  const own = retake.before.linesOf(region)
  const textWidth = own.reduce((sum, { width }) => sum + width, 0)
  // A button or a row is known by its label, so one with a different label is not the same one.
  const isLabelled = own.length > 0 && own.length <= MAX_LABEL_LINES && textWidth > MIN_LABEL_SHARE * region.width
  if (isLabelled || !faceUnder(retake, region)) return undefined
  const [guess] = neighbours.guesses
  const box = guess && fitFace(retake, region, guess)
  if (!box) return undefined
  return { box, isSure: neighbours.supportFor(box) > MIN_SUPPORT_FOR_FACE }
}
