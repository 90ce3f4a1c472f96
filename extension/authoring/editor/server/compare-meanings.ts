import { intersectionOf, padded } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import { boundsOf, type Shape } from '../../../model/shape'
import type { EditedRegion } from '../messages'
import { placeEdited } from './place-edited'

/** A region that shares more than this with its former self is only adjusted. A split in two leaves it a half. */
const MIN_OVERLAP = 0.55
/** In percent of the image. A point has no area of its own. */
const POINT_REACH = 3

/** The regions of an image before and after a save, both in pixels of the image as it is now. */
export interface Versions {
  image: Buffer
  before: readonly EditedRegion[]
  after: readonly EditedRegion[]
}

/** For each use of the regions, whether it will light the `same` part of the image, an `other` one, or is `gone`. */
export function compareMeanings(
  { image, before, after }: Versions,
  uses: readonly { before: string; after: string }[],
): ('same' | 'other' | 'gone')[] {
  if (uses.length === 0) return []
  // A region that is known not to fit is being corrected, which is right for every page.
  const trusted = before.map((region) => {
    const now = region.isDoubtful ? after.find(({ formerName }) => formerName === region.name) : undefined
    return now?.name === region.name ? now : region
  })
  const former = placeEdited({ regions: trusted, slots: uses.map((use) => use.before) }, image, '')
  const next = placeEdited({ regions: after, slots: uses.map((use) => use.after) }, image, '')
  return uses.map((_, index) => {
    const [old = [], now = []] = [former.slotShapes[index], next.slotShapes[index]]
    if (old.length === 0) return 'same'
    if (now.length === 0 || (next.slotFaults[index] && !former.slotFaults[index])) return 'gone'
    return old.length === now.length && old.every((shape, part) => isAdjusted(shape, now[part])) ? 'same' : 'other'
  })
}

function isAdjusted(before: Shape, after: Shape | undefined): boolean {
  if (!after) return false
  const [a, b] = [boxOf(before), boxOf(after)]
  const shared = areaOf(intersectionOf(a, b))
  return shared >= MIN_OVERLAP * (areaOf(a) + areaOf(b) - shared)
}

function boxOf(shape: Shape): Box {
  return padded(boundsOf(shape), shape.kind === 'point' ? POINT_REACH : 0)
}

function areaOf(box: Box | undefined): number {
  return box ? box.width * box.height : 0
}
