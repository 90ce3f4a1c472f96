import { boxAround, middleOf } from '../../../base/geometry/boxes'
import type { Box, Size } from '../../../base/geometry/types'
import { resample, type Plane } from '../plane'
import { correlate, patternOf } from './correlate'

/** How many pixels a pattern has, for the search of a whole image and for a close look at one place. */
const [ROUGH_AREA, FINE_AREA] = [130, 700]
const MAX_PEAKS = 14
/** An icon's size changes with the style, apart from that of the text. */
const ZOOMS = [1, 0.9, 1.11, 0.8, 1.25]

export interface Lookalike {
  box: Box
  /** From 0 to 1. */
  likeness: number
}

/** A part of an image, to be looked for in another. */
export interface Sample {
  plane: Plane
  box: Box
}

/** Finds what looks like a sample, in one image. */
export class LookFinder {
  private readonly shrunk = new Map<number, Plane>()

  constructor(readonly plane: Plane) {}

  /** The likest first. `scale` is of this image to the sample's. Places that are `expected` get a close look anyway. */
  findAlike(sample: Sample, scale: number, expected: readonly Box[] = []): Lookalike[] {
    const size = { width: sample.box.width * scale, height: sample.box.height * scale }
    const places = [...this.findRoughly(sample, scale).map(({ box }) => box), ...expected]
    const close = places.map((place) => this.lookAt(sample, boxAround(middleOf(place), size)))
    return apart(close.sort((a, b) => b.likeness - a.likeness))
  }

  findRoughly({ plane, box }: Sample, scale: number): Lookalike[] {
    // A few steps of shrinking serve all samples.
    const wish = Math.min(1, Math.sqrt(ROUGH_AREA / (box.width * box.height)) / scale)
    const shrink = 2 ** (Math.round(3 * Math.log2(wish)) / 3)
    const pattern = patternOf(plane, box, sizeOf(box, scale * shrink))
    if (pattern.isBlank) return []
    const { data, width } = correlate(pattern, this.shrunkBy(shrink))
    const floor = Math.max(0.4, data.reduce((a, b) => Math.max(a, b), 0) - 0.3)
    const peaks: Lookalike[] = []
    for (let index = 0; index < data.length; index++) {
      const likeness = data[index] ?? 0
      if (likeness < floor || [-1, 1, -width, width].some((step) => (data[index + step] ?? 0) > likeness)) continue
      const [x, y] = [(index % width) / shrink, Math.floor(index / width) / shrink]
      peaks.push({ likeness, box: { x, y, width: box.width * scale, height: box.height * scale } })
    }
    return apart(
      peaks.sort((a, b) => b.likeness - a.likeness),
      MAX_PEAKS,
    )
  }

  /** The best place and size near `place`. */
  private lookAt({ plane, box }: Sample, place: Box): Lookalike {
    const grid = sizeOf(box, Math.min(1.5, Math.sqrt(FINE_AREA / (box.width * box.height))))
    const pattern = patternOf(plane, box, grid)
    const search = (around: Box, reach: number, shift = 0): Lookalike => {
      const [across, down] = [around.width / grid.width, around.height / grid.height]
      const [columns, rows] = [grid.width + 2 * reach, grid.height + 2 * reach]
      const [left, top] = [around.x - (reach - shift) * across, around.y - (reach - shift) * down]
      const window = { x: left, y: top, width: columns * across, height: rows * down }
      const { data, width } = correlate(pattern, resample(this.plane, window, { width: columns, height: rows }))
      const likeness = Math.max(...data)
      const best = data.indexOf(likeness)
      return {
        likeness,
        box: { ...around, x: left + (best % width) * across, y: top + Math.floor(best / width) * down },
      }
    }
    const bestOf = (all: Lookalike[]) => all.reduce((a, b) => (b.likeness > a.likeness + 0.003 ? b : a))
    const zoomed = (zoom: number) =>
      boxAround(middleOf(place), { width: place.width * zoom, height: place.height * zoom })
    const best = bestOf(ZOOMS.map((zoom) => search(zoomed(zoom), 3)))
    return bestOf([best, search(best.box, 1, 0.5)])
  }

  private shrunkBy(shrink: number): Plane {
    const size = sizeOf(this.plane, shrink)
    const plane =
      this.shrunk.get(shrink) ??
      resample(this.plane, { x: 0, y: 0, width: size.width / shrink, height: size.height / shrink }, size)
    this.shrunk.set(shrink, plane)
    return plane
  }
}

function sizeOf({ width, height }: Size, scale: number): Size {
  return { width: Math.max(3, Math.round(width * scale)), height: Math.max(3, Math.round(height * scale)) }
}

/** Of those at about one place, the first. */
function apart(lookalikes: readonly Lookalike[], limit = Infinity): Lookalike[] {
  const kept: Lookalike[] = []
  for (const lookalike of lookalikes) {
    if (kept.length < limit && !kept.some(({ box }) => isSamePlace(box, lookalike.box))) kept.push(lookalike)
  }
  return kept
}

export function isSamePlace(a: Box, b: Box): boolean {
  const [one, other] = [middleOf(a), middleOf(b)]
  return Math.abs(one.x - other.x) < 0.5 * a.width && Math.abs(one.y - other.y) < 0.5 * a.height
}
