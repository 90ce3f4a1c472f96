import { scaled } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import type { Pixels } from '../pixels'
import { followCovered } from './follow-covered'
import { followFace, followLook, sampleOf } from './follow-look'
import { followText, readOwnText } from './follow-text'
import { Retake, type Destination } from './retake'

/** Regions are followed in at most this many rounds. Those that the first round finds guide the rest in the second. */
const MAX_ROUNDS = 2
/** A region that is more than this many times as wide as it is high may be a field or a row, and not an icon. */
const MIN_WIDE_ASPECT = 3
/** A region with text that is lower than this many line heights is only words. A higher one has a look of its own. */
const MAX_WORDS_HEIGHT = 7
/** A region that is higher than this many line heights may be a panel, and is also followed by its outline. */
const MIN_PANEL_HEIGHT = 4
/** This many matched lines are enough to give the scale, because their median survives one wrong match. */
const ANCHORS_FOR_SCALE = 3
/** Without matched lines, this many regions are tried at every scale. Each try searches the whole image. */
const REGIONS_FOR_SCALE = 4
/** Scales are tried in this many steps for each doubling. The rough search still finds what lies between two. */
const STEPS_PER_DOUBLING = 6
/** This many steps are tried in each direction, which covers screenshots from about a third to three times the size. */
const SCALE_STEPS = 9
const SCALES = Array.from(
  { length: 2 * SCALE_STEPS + 1 },
  (_, step) => 2 ** ((step - SCALE_STEPS) / STEPS_PER_DOUBLING),
)

/**
 * Where each of the `regions` of an old screenshot is in the new one. An unsure box may lie outside the image.
 * Those among them that are `covered` were painted over in the old one.
 */
export async function followBoxes(
  before: Pixels,
  after: Pixels,
  regions: readonly Box[],
  covered: readonly Box[] = [],
): Promise<Destination[]> {
  const retake = regions.length > 0 ? await Retake.between(before, after) : undefined
  return retake ? followIn(retake, regions, covered) : regions.map((box) => ({ box, isSure: true }))
}

/** The same, for a caller that has more to ask of the two screenshots. */
export async function followIn(
  retake: Retake,
  regions: readonly Box[],
  covered: readonly Box[] = [],
): Promise<Destination[]> {
  const before = retake.before.image
  const after = retake.after.image
  const texts = new Map<Box, Box[]>()
  const shown = regions.filter((region) => !covered.includes(region))
  for (const region of shown) texts.set(region, await readOwnText(retake, region))
  await findScale(retake, shown)

  const destinations = new Map<Box, Destination | undefined>()
  let known = -1
  for (let round = 0; round < MAX_ROUNDS && known < retake.found.length; round++) {
    known = retake.found.length
    for (const region of shown.filter((it) => !destinations.get(it)?.isSure)) {
      const destination = await follow(retake, region, texts.get(region) ?? [])
      destinations.set(region, destination)
      if (destination?.isSure && !texts.get(region)?.length) retake.found.push({ from: region, to: destination.box })
    }
  }
  for (const region of covered) destinations.set(region, await followCovered(retake, region))
  const stretched = (region: Box) => scaled(region, after.width / before.width, after.height / before.height)
  return regions.map((region) => destinations.get(region) ?? { box: stretched(region), isSure: false })
}

/** Follows a region by its text, its pixels or its outline. If all of them fail, its neighbours give a guess. */
async function follow(retake: Retake, region: Box, text: readonly Box[]): Promise<Destination | undefined> {
  const byText = await followText(retake, region, text)
  if (byText?.isSure) return byText
  const neighbours = await retake.neighboursOf(region)
  const checked = (destination: Destination | undefined) =>
    destination && { ...destination, isSure: destination.isSure && !retake.isTaken(region, destination.box) }
  const isWide = region.width > MIN_WIDE_ASPECT * region.height
  // All empty fields have the same pixels, so a wide region is followed by its outline first.
  const byFace = isWide ? checked(followFace(retake, region, neighbours)) : undefined
  if (byFace?.isSure) return byFace
  // Any two words look alike once they are shrunk, so words are never followed by their pixels.
  const isWords = text.length > 0 && region.height < MAX_WORDS_HEIGHT * retake.measures.unit
  const byLook = isWords ? undefined : checked(followLook(retake, region, neighbours))
  if (byLook?.isSure) return byLook
  const isPanel = !isWide && region.height > MIN_PANEL_HEIGHT * retake.measures.unit
  const byOutline = isPanel ? checked(followFace(retake, region, neighbours)) : byFace
  const [guess] = neighbours.guesses
  return (byOutline?.isSure ? byOutline : (byText ?? byOutline ?? byLook)) ?? (guess && { box: guess, isSure: false })
}

/** Lines that both screenshots have give the scale. Without any, the scale that finds the regions best is used. */
async function findScale(retake: Retake, regions: readonly Box[]): Promise<void> {
  const { before, after, pairs } = retake
  for (const line of before.text.lines)
    if (pairs.anchors.length < ANCHORS_FOR_SCALE && retake.hasTimeLeft) await pairs.lookFor(line)
  if (pairs.anchors.length > 0) return
  const scoreOf = (scale: number) =>
    regions
      .slice(0, REGIONS_FOR_SCALE)
      .map((region) => after.looks.findRoughly({ plane: before.looks.plane, box: sampleOf(region) }, scale))
      .reduce((sum, [best]) => sum + (best?.likeness ?? 0), 0)
  const scores = SCALES.map(scoreOf)
  retake.scaleByLooks = SCALES[scores.indexOf(Math.max(...scores))] ?? 1
}
