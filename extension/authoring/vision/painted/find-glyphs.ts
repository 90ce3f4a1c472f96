import { unionOf } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import { findBlobs, type Blob } from '../find-blobs'
import type { Pixels } from '../pixels'
import { chroma, inverted, lightness, planeOf, type Plane } from '../plane'

/** In pixels. */
const [MIN_HEIGHT, MAX_HEIGHT] = [5, 120]
/** In heights: how near two letters of a word are, and how far other ink is looked for. */
const [WORD_GAP, MAX_CLEARANCE] = [0.5, 3]

/** A word that is short enough to be a number. */
export interface Glyphs {
  box: Box
  /** Its ink is what lies at or above `level` here. */
  plane: Plane
  level: number
  /** At how many levels it has this box. */
  stability: number
  /** In heights: how far along its line the next ink of its kind is. */
  clearance: number
}

/** Whatever their colour and ground, digits come apart from it at some level of some channel. */
export function findGlyphs(image: Pixels): Glyphs[] {
  const [light, warm] = [planeOf(image, lightness), planeOf(image, (red, _, blue) => (255 + red - blue) >> 1)]
  const sweeps = [
    { plane: inverted(light), from: 30, step: 20 },
    { plane: light, from: 50, step: 20 },
    { plane: planeOf(image, chroma), from: 60, step: 28 },
    { plane: warm, from: 160, step: 20 },
    { plane: inverted(warm), from: 160, step: 20 },
  ]
  return sweeps.flatMap(({ plane, from, step }) => {
    const finished: Glyphs[][] = []
    let open = new Map<number, Glyphs[][]>()
    for (let level = from; level < 250; level += step) {
      const next = new Map<number, Glyphs[][]>()
      for (const { box, clearance } of shortWordsOf(findBlobs(plane, level))) {
        const near = [-2, -1, 0, 1].flatMap((shift) => open.get(box.y + shift) ?? [])
        const run = near.find((other) => isSameBox(other.at(-1)?.box, box)) ?? []
        if (run.push({ box, plane, level, stability: 0, clearance }) === 1) finished.push(run)
        next.set(box.y, [...(next.get(box.y) ?? []), run])
      }
      open = next
    }
    return finished.flatMap((run) =>
      run
        .slice(run.length >> 1)
        .slice(0, 1)
        .map((it) => ({ ...it, stability: run.length })),
    )
  })
}

export function isSameBox(a: Box | undefined, b: Box): boolean {
  const slack = 2 + b.height / 20
  return !!a && [a.x - b.x, a.y - b.y, a.width - b.width, a.height - b.height].every((gap) => Math.abs(gap) <= slack)
}

function shortWordsOf(blobs: readonly Blob[]): Pick<Glyphs, 'box' | 'clearance'>[] {
  const marks = blobs
    .filter(({ height }) => height >= MIN_HEIGHT - 1 && height <= MAX_HEIGHT)
    .sort((a, b) => a.x - b.x)
    .map((box) => ({ box, word: [] as { box: Blob; clearance: number }[], clearance: MAX_CLEARANCE }))
  const rows = new Map<number, typeof marks>()
  for (const mark of marks) {
    const { box } = mark
    mark.word.push(mark)
    const [first, last] = [box.y >> 3, (box.y + box.height) >> 3]
    for (let row = first; row <= last; row++) {
      const earlier = rows.get(row) ?? []
      for (const other of earlier.slice(-3)) {
        const gap = gapOnLine(other.box, box)
        if (gap > WORD_GAP) for (const it of [mark, other]) it.clearance = Math.min(it.clearance, gap)
        else if (other.word !== mark.word) {
          other.word.push(...mark.word)
          for (const joined of mark.word) Object.assign(joined, { word: other.word })
        }
      }
      earlier.push(mark)
      rows.set(row, earlier)
    }
  }
  return [...new Set(marks.map(({ word }) => word))].flatMap((word) => {
    if (word.length > 4 || !word.every(({ box }) => isLikeDigits(box))) return []
    const box = unionOf(word)
    const clearance = Math.min(...word.map((mark) => mark.clearance))
    return box.height >= MIN_HEIGHT && box.width <= 2.4 * box.height ? { box, clearance } : []
  })
}

/** In heights, from `a` on to `b`. Infinite if they are not of one line of text. */
function gapOnLine(a: Box, b: Box): number {
  const [low, high] = [Math.min(a.height, b.height), Math.max(a.height, b.height)]
  const shared = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y)
  const isRingAround = b.x + b.width < a.x + a.width && a.height > b.height + 1
  return shared < 0.6 * low || high > 1.9 * low || isRingAround ? Infinity : (b.x - a.x - a.width) / high
}

/** Two digits may touch. A disc, a box or the hole of a letter is fuller than any but a 1. */
function isLikeDigits({ width, height, count }: Blob): boolean {
  const fill = count / (width * height)
  return (
    width <= 1.8 * height && fill > 0.12 && fill < (width < 0.5 * height ? Infinity : width < 0.8 * height ? 0.8 : 0.7)
  )
}
