import { scaled } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import type { Pixels } from '../pixels'
import { followFace, followLook, sampleOf } from './follow-look'
import { followText, readOwnText } from './follow-text'
import { Retake, type Destination } from './retake'

/** From a third to three times, in steps that a rough look forgives. */
const SCALES = Array.from({ length: 19 }, (_, step) => 2 ** ((step - 9) / 6))

/** Where each of the `regions` of an old screenshot is in the new one. What is not sure is a guess, and may lie outside. */
export async function followBoxes(before: Pixels, after: Pixels, regions: readonly Box[]): Promise<Destination[]> {
  const isSame = before.width === after.width && Buffer.compare(Buffer.from(before.data), Buffer.from(after.data)) === 0
  if (isSame || regions.length === 0) return regions.map((box) => ({ box, isSure: true }))
  const retake = await Retake.of(before, after)
  const texts = new Map<Box, Box[]>()
  for (const region of regions) texts.set(region, await readOwnText(retake, region))
  await findScale(retake, regions)

  const destinations = new Map<Box, Destination | undefined>()
  // What is found in one round guides the next.
  for (let [round, known] = [0, -1]; round < 2 && known < retake.found.length; round++) {
    known = retake.found.length
    for (const region of regions.filter((it) => !destinations.get(it)?.isSure)) {
      const destination = await follow(retake, region, texts.get(region) ?? [])
      destinations.set(region, destination)
      if (destination?.isSure && !texts.get(region)?.length) retake.found.push({ from: region, to: destination.box })
    }
  }
  const stretched = (region: Box) => scaled(region, after.width / before.width, after.height / before.height)
  return regions.map((region) => destinations.get(region) ?? { box: stretched(region), isSure: false })
}

/** By its text if it has any, else by its pixels, else by its outline. Failing all, the neighbours guess. */
async function follow(retake: Retake, region: Box, text: readonly Box[]): Promise<Destination | undefined> {
  const byText = await followText(retake, region, text)
  if (byText?.isSure) return byText
  const neighbours = await retake.neighboursOf(region)
  const checked = (destination: Destination | undefined) =>
    destination && { ...destination, isSure: destination.isSure && !retake.isTaken(region, destination.box) }
  const isWide = region.width > 3 * region.height
  // All empty fields look alike, and from afar so do any two words.
  const byFace = isWide ? checked(followFace(retake, region, neighbours)) : undefined
  if (byFace?.isSure) return byFace
  const isWords = text.length > 0 && region.height < 7 * retake.measures.unit
  const byLook = isWords ? undefined : checked(followLook(retake, region, neighbours))
  if (byLook?.isSure) return byLook
  const isPanel = !isWide && region.height > 4 * retake.measures.unit
  const byOutline = isPanel ? checked(followFace(retake, region, neighbours)) : byFace
  const [guess] = neighbours.guesses
  return (byOutline?.isSure ? byOutline : (byText ?? byOutline ?? byLook)) ?? (guess && { box: guess, isSure: false })
}

/** Any line that both screenshots have gives it. With none, it is the scale at which the regions are found best. */
async function findScale(retake: Retake, regions: readonly Box[]): Promise<void> {
  const { before, after, pairs } = retake
  for (const line of before.text.lines) if (pairs.anchors.length < 3 && retake.hasTimeLeft) await pairs.lookFor(line)
  if (pairs.anchors.length > 0) return
  const scoreOf = (scale: number) =>
    regions
      .slice(0, 4)
      .map((region) => after.looks.findRoughly({ plane: before.looks.plane, box: sampleOf(region) }, scale))
      .reduce((sum, [best]) => sum + (best?.likeness ?? 0), 0)
  const scores = SCALES.map(scoreOf)
  retake.scaleByLooks = SCALES[scores.indexOf(Math.max(...scores))] ?? 1
}
