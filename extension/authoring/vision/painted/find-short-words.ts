import { unionOf } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import type { Blob } from '../find-blobs'

/** A number is at least this many pixels high. Lower digits cannot be read. */
const MIN_HEIGHT = 5
/** A letter may be one pixel lower, so that small letters still join their word and show that it is not a number. */
const MIN_LETTER_HEIGHT = MIN_HEIGHT - 1
/** A digit is at most this many pixels high. Larger blobs are panels and pictures. */
const MAX_HEIGHT = 120
/** Letters that are at most this many of their heights apart belong to one word. */
const WORD_GAP = 0.5
/** Clearance is measured up to this many heights. Beyond that, a word stands alone anyway. */
const MAX_CLEARANCE = 3
/** A number has at most this many letters: two digits and two brackets. */
const MAX_LETTERS = 4
/** A number is at most this many times as wide as it is high, including its brackets. */
const MAX_WORD_ASPECT = 2.4
/** Letters are sorted into bands of this many pixels of height, so that each is compared only with those near it. */
const BAND_HEIGHT = 8
/** A letter is compared with this many letters before it in each band. Earlier ones are not its neighbours. */
const LETTERS_COMPARED = 3
/** Two letters on one line overlap vertically by at least this share of the smaller one's height. */
const MIN_SHARED_HEIGHT = 0.6
/** A letter is at most this many times as high as another on its line, as a bracket is beside a small letter. */
const MAX_HEIGHT_RATIO = 1.9
/** A ring is more than this many pixels higher than the digit inside it. Letters that overlap differ by less. */
const RING_SLACK = 1
/** One blob of digits is at most this many times as wide as it is high. That allows for two digits that touch. */
const MAX_BLOB_ASPECT = 1.8
/** A digit fills more than this share of its box. A thin ring or a slanted line fills less. */
const MIN_FILL = 0.12
/** A blob that is less than this many times as wide as it is high may be a 1, which can fill its whole box. */
const MAX_ASPECT_OF_ONE = 0.5
/** A blob that is less than this many times as wide as it is high is narrow, as one digit is. */
const MAX_NARROW_ASPECT = 0.8
/** A digit fills less than this share of its box. A disc, a square or the hole of a letter fills more. */
const MAX_FILL = { narrow: 0.8, wide: 0.7 }

export interface ShortWord {
  box: Box
  /** How far away the next ink of the same kind is on its line, in heights of that ink. */
  clearance: number
}

interface Letter {
  box: Blob
  clearance: number
  /** All letters of one word share this array. */
  word: Letter[]
}

/** Joins blobs into words, and returns the words that have the size and shape of a number. */
export function findShortWords(blobs: readonly Blob[]): ShortWord[] {
  const letters = blobs
    .filter(({ height }) => height >= MIN_LETTER_HEIGHT && height <= MAX_HEIGHT)
    .sort((a, b) => a.x - b.x)
    .map((box): Letter => ({ box, word: [], clearance: MAX_CLEARANCE }))
  joinIntoWords(letters)
  return [...new Set(letters.map(({ word }) => word))].flatMap((word) => {
    if (word.length > MAX_LETTERS || !word.every(({ box }) => isLikeDigits(box))) return []
    const box = unionOf(word)
    const clearance = Math.min(...word.map((letter) => letter.clearance))
    return box.height >= MIN_HEIGHT && box.width <= MAX_WORD_ASPECT * box.height ? { box, clearance } : []
  })
}

/** Sets the word and the clearance of each letter. The letters must be sorted from left to right. */
function joinIntoWords(letters: readonly Letter[]): void {
  const bands = new Map<number, Letter[]>()
  for (const letter of letters) {
    const { box } = letter
    letter.word.push(letter)
    const lastBand = Math.floor((box.y + box.height) / BAND_HEIGHT)
    for (let band = Math.floor(box.y / BAND_HEIGHT); band <= lastBand; band++) {
      const earlier = bands.get(band) ?? []
      for (const other of earlier.slice(-LETTERS_COMPARED)) {
        const gap = gapOnLine(other.box, box)
        if (gap > WORD_GAP) for (const it of [letter, other]) it.clearance = Math.min(it.clearance, gap)
        else if (other.word !== letter.word) {
          other.word.push(...letter.word)
          for (const joined of letter.word) joined.word = other.word
        }
      }
      earlier.push(letter)
      bands.set(band, earlier)
    }
  }
}

/** The gap from `a` to `b`, in heights of the taller one. It is infinite if they are not on one line of text. */
function gapOnLine(a: Box, b: Box): number {
  const low = Math.min(a.height, b.height)
  const high = Math.max(a.height, b.height)
  const shared = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y)
  const isOnOneLine = shared >= MIN_SHARED_HEIGHT * low && high <= MAX_HEIGHT_RATIO * low
  const isRingAround = b.x + b.width < a.x + a.width && a.height > b.height + RING_SLACK
  return isOnOneLine && !isRingAround ? (b.x - a.x - a.width) / high : Infinity
}

function isLikeDigits({ width, height, count }: Blob): boolean {
  const fill = count / (width * height)
  if (width > MAX_BLOB_ASPECT * height || fill <= MIN_FILL) return false
  if (width < MAX_ASPECT_OF_ONE * height) return true
  return fill < (width < MAX_NARROW_ASPECT * height ? MAX_FILL.narrow : MAX_FILL.wide)
}
