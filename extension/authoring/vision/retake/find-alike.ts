import { boxAround, middleOf } from '../../../base/geometry/boxes'
import type { Box, Size } from '../../../base/geometry/types'
import { resample, type Plane } from '../plane'
import { correlate, patternOf } from './correlate'

/** A pattern is shrunk to about this many pixels to search a whole image, because the time grows with its area. */
const ROUGH_AREA = 130
/** A pattern has about this many pixels for a close look at one place, which is enough to tell similar icons apart. */
const FINE_AREA = 700
/** For a close look, a sample is enlarged at most this many times. More would add no detail. */
const MAX_ENLARGEMENT = 1.5
/** A pattern is at least this many pixels wide and high. A smaller one would have no shape. */
const MIN_PATTERN_SIZE = 3
/** The image is shrunk in this many steps for each halving, so that many samples can share one shrunk copy. */
const STEPS_PER_HALVING = 3
/** A place needs this likeness, from 0 to 1, in the rough search. It is low, because shrinking blurs a true match. */
const MIN_ROUGH_LIKENESS = 0.4
/** A place must also be within this much likeness of the best one. A close look would not make up a larger gap. */
const MAX_ROUGH_LAG = 0.3
/** At most this many places get a close look, which bounds the time for an icon that repeats down a table. */
const MAX_PEAKS = 14
/** A close look tries these multiples of the expected size, because a new style may resize icons but not text. */
const ZOOMS = [1, 0.9, 1.11, 0.8, 1.25]
/** A close look shifts the pattern by up to this many of its pixels, which covers the error of the rough search. */
const FINE_REACH = 3
/** Another size or place wins only if it adds more than this much likeness, so that noise does not resize a region. */
const MIN_GAIN = 0.003

export interface Lookalike {
  box: Box
  /** How alike it is to the sample, from 0 to 1. */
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

  /**
   * The places that look like the sample, with the best first.
   * `scale` is how many times larger this image shows things.
   * The `expected` places get a close look even if the rough search misses them.
   */
  findAlike(sample: Sample, scale: number, expected: readonly Box[] = []): Lookalike[] {
    const size = { width: sample.box.width * scale, height: sample.box.height * scale }
    const places = [...this.findRoughly(sample, scale).map(({ box }) => box), ...expected]
    const close = places.map((place) => this.lookAt(sample, boxAround(middleOf(place), size)))
    return apart(close.sort((a, b) => b.likeness - a.likeness))
  }

  findRoughly({ plane, box }: Sample, scale: number): Lookalike[] {
    const wish = Math.min(1, Math.sqrt(ROUGH_AREA / (box.width * box.height)) / scale)
    const shrink = 2 ** (Math.round(STEPS_PER_HALVING * Math.log2(wish)) / STEPS_PER_HALVING)
    const pattern = patternOf(plane, box, sizeOf(box, scale * shrink))
    if (pattern.isBlank) return []
    const { data, width } = correlate(pattern, this.shrunkBy(shrink))
    const floor = Math.max(MIN_ROUGH_LIKENESS, data.reduce((a, b) => Math.max(a, b), 0) - MAX_ROUGH_LAG)
    const peaks: Lookalike[] = []
    for (let index = 0; index < data.length; index++) {
      const likeness = data[index] ?? 0
      if (likeness < floor || [-1, 1, -width, width].some((step) => (data[index + step] ?? 0) > likeness)) continue
      const x = (index % width) / shrink
      const y = Math.floor(index / width) / shrink
      peaks.push({ likeness, box: { x, y, width: box.width * scale, height: box.height * scale } })
    }
    return apart(
      peaks.sort((a, b) => b.likeness - a.likeness),
      MAX_PEAKS,
    )
  }

  /** The best place and size near `place`. */
  private lookAt({ plane, box }: Sample, place: Box): Lookalike {
    const grid = sizeOf(box, Math.min(MAX_ENLARGEMENT, Math.sqrt(FINE_AREA / (box.width * box.height))))
    const pattern = patternOf(plane, box, grid)
    const search = (around: Box, reach: number, shift = 0): Lookalike => {
      const across = around.width / grid.width
      const down = around.height / grid.height
      const columns = grid.width + 2 * reach
      const rows = grid.height + 2 * reach
      const left = around.x - (reach - shift) * across
      const top = around.y - (reach - shift) * down
      const window = { x: left, y: top, width: columns * across, height: rows * down }
      const { data, width } = correlate(pattern, resample(this.plane, window, { width: columns, height: rows }))
      const likeness = Math.max(...data)
      const best = data.indexOf(likeness)
      return {
        likeness,
        box: { ...around, x: left + (best % width) * across, y: top + Math.floor(best / width) * down },
      }
    }
    const bestOf = (all: Lookalike[]) => all.reduce((a, b) => (b.likeness > a.likeness + MIN_GAIN ? b : a))
    const zoomed = (zoom: number) =>
      boxAround(middleOf(place), { width: place.width * zoom, height: place.height * zoom })
    const best = bestOf(ZOOMS.map((zoom) => search(zoomed(zoom), FINE_REACH)))
    // The last search is shifted by half a pixel, to try the places between those of the first.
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
  return {
    width: Math.max(MIN_PATTERN_SIZE, Math.round(width * scale)),
    height: Math.max(MIN_PATTERN_SIZE, Math.round(height * scale)),
  }
}

/** Where several are at about the same place, keeps only the first. */
function apart(lookalikes: readonly Lookalike[], limit = Infinity): Lookalike[] {
  const kept: Lookalike[] = []
  for (const lookalike of lookalikes) {
    if (kept.length < limit && !kept.some(({ box }) => isSamePlace(box, lookalike.box))) kept.push(lookalike)
  }
  return kept
}

/** Whether the middle of `b` lies inside `a`. */
export function isSamePlace(a: Box, b: Box): boolean {
  const one = middleOf(a)
  const other = middleOf(b)
  return Math.abs(one.x - other.x) < a.width / 2 && Math.abs(one.y - other.y) < a.height / 2
}
