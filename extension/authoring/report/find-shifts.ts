import type { Point, Size } from '../../base/geometry/types'

/** In pixels. A sample is a piece of one row, about as long as three letters, and is taken from every third row. */
const SAMPLE = { length: 16, rows: 3 }
/** A sample has at least this many steps of this many levels, so that it shows letters and not a plain edge. */
const DETAIL = { steps: 4, levels: 40 }
/** Two samples are alike if their levels are, without this many of the lowest bits. */
const IGNORED_BITS = 5
/** A sample that the old image has more often tells nothing about where it was. */
const MAX_PLACES = 4
/** A shift counts if this many samples show it, and the best one must have this share of all samples. */
const SUPPORT = { samples: 6, share: 0.15 }
const MAX_SHIFTS = 6

/** One level a pixel, row by row. */
export interface Grey extends Size {
  data: Uint8Array
}

/**
 * From a pixel of the new image to the same one in the old, for each part that has moved as one, the largest first.
 * None, if little of the new image is in the old one at this size.
 */
export function findShifts(old: Grey, now: Grey): Point[] {
  const samples = new Map<number, Point & { places: number[] }>()
  for (let y = 0; y < now.height; y += SAMPLE.rows)
    for (let x = 0; x + SAMPLE.length <= now.width; x += SAMPLE.length)
      if (hasDetail(now.data, y * now.width + x)) samples.set(keyAt(now.data, y * now.width + x), { x, y, places: [] })
  for (let at = 0; at + SAMPLE.length <= old.data.length; at++)
    if (hasDetail(old.data, at)) samples.get(keyAt(old.data, at))?.places.push(at)

  const shifts = new Map<string, Point & { votes: number }>()
  for (const { x, y, places } of samples.values())
    for (const at of places.length <= MAX_PLACES ? places : []) {
      const shift = { x: (at % old.width) - x, y: Math.floor(at / old.width) - y }
      const key = `${shift.x},${shift.y}`
      shifts.set(key, { ...shift, votes: (shifts.get(key)?.votes ?? 0) + 1 })
    }
  const best = [...shifts.values()].filter(({ votes }) => votes >= SUPPORT.samples).sort((a, b) => b.votes - a.votes)
  return (best[0]?.votes ?? 0) < SUPPORT.share * samples.size ? [] : best.slice(0, MAX_SHIFTS)
}

function hasDetail(data: Uint8Array, start: number): boolean {
  let steps = 0
  for (let at = start + 1; at < start + SAMPLE.length; at++)
    if (Math.abs((data[at] ?? 0) - (data[at - 1] ?? 0)) > DETAIL.levels) steps++
  return steps >= DETAIL.steps
}

function keyAt(data: Uint8Array, start: number): number {
  let key = 0
  for (let at = start; at < start + SAMPLE.length; at++) key = (key * 31 + ((data[at] ?? 0) >> IGNORED_BITS)) | 0
  return key
}
