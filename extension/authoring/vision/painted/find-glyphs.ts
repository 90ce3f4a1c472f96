import type { Box } from '../../../base/geometry/types'
import { findBlobs } from '../find-blobs'
import { MAX_LEVEL, type Pixels } from '../pixels'
import { chroma, inverted, lightness, planeOf, type Channel, type Plane } from '../plane'
import { findShortWords, type ShortWord } from './find-short-words'

/**
 * Each kind of ink is thresholded first at the level `from`, and then again every `step` levels.
 * Lower levels would take in the background, and smaller steps would take longer to find the same digits.
 */
const SWEEPS = {
  dark: { from: 30, step: 20 },
  light: { from: 50, step: 20 },
  colourful: { from: 60, step: 28 },
  reddishOrBluish: { from: 160, step: 20 },
}
/** Thresholds stay below this level. Above it, only broken pieces of strokes are left. */
const LEVEL_LIMIT = 250
/** Ink shrinks as the level rises, so its top at the level before is looked for at these offsets, in pixels. */
const TOP_SHIFTS = [-2, -1, 0, 1]
/** Two boxes hold the same ink if their places and sizes differ by at most this many pixels. */
const SAME_BOX_SLACK = 2
/** One more pixel of difference is allowed for this many pixels of height, because large ink has softer edges. */
const HEIGHT_PER_EXTRA_SLACK = 20

/** A word that is short enough to be a number. */
export interface Glyphs extends ShortWord {
  /** Its ink is the pixels of this plane that are at or above `level`. */
  plane: Plane
  level: number
  /** At how many levels it has this box. */
  stability: number
}

/** It is high for red and low for blue. It separates digits from a coloured background of the same lightness. */
const warmth: Channel = (red, _, blue) => (MAX_LEVEL + red - blue) >> 1

/** Each colour channel is thresholded at several levels, to separate digits from their background. */
export function findGlyphs(image: Pixels): Glyphs[] {
  const light = planeOf(image, lightness)
  const warm = planeOf(image, warmth)
  return [
    ...sweep(inverted(light), SWEEPS.dark),
    ...sweep(light, SWEEPS.light),
    ...sweep(planeOf(image, chroma), SWEEPS.colourful),
    ...sweep(warm, SWEEPS.reddishOrBluish),
    ...sweep(inverted(warm), SWEEPS.reddishOrBluish),
  ]
}

/** A word that keeps its box through a run of levels is returned once, as it is at the middle level. */
function sweep(plane: Plane, { from, step }: { from: number; step: number }): Glyphs[] {
  const runs: Glyphs[][] = []
  /** The runs that reached the level before, by the top of their box. */
  let open = new Map<number, Glyphs[][]>()
  for (let level = from; level < LEVEL_LIMIT; level += step) {
    const next = new Map<number, Glyphs[][]>()
    for (const { box, clearance } of findShortWords(findBlobs(plane, level))) {
      const near = TOP_SHIFTS.flatMap((shift) => open.get(box.y + shift) ?? [])
      const run = near.find((other) => isSameBox(other.at(-1)?.box, box)) ?? []
      if (run.length === 0) runs.push(run)
      run.push({ box, plane, level, stability: 0, clearance })
      next.getOrInsert(box.y, []).push(run)
    }
    open = next
  }
  return runs.flatMap((run) => {
    const middle = run[run.length >> 1]
    return middle ? { ...middle, stability: run.length } : []
  })
}

export function isSameBox(a: Box | undefined, b: Box): boolean {
  const slack = SAME_BOX_SLACK + b.height / HEIGHT_PER_EXTRA_SLACK
  return !!a && [a.x - b.x, a.y - b.y, a.width - b.width, a.height - b.height].every((gap) => Math.abs(gap) <= slack)
}
