import { encloses, padded } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import { distanceOf } from '../colours'
import { readNumber, type Alphabet } from '../ocr/read-box'
import type { Pixels } from '../pixels'
import { prominenceOf, sharesStyle, type Candidate } from './candidate'
import { describeLook, isVivid } from './describe-look'
import { findGlyphs, isSameBox, type Glyphs } from './find-glyphs'
import { findTargets } from './find-targets'
import { gatherSets, SURE_CONFIDENCE } from './gather-sets'
import { isPaintedIn } from './judge-set'
import { traceLeader } from './trace-leader'

/** This many of the most prominent candidates are read first. One takes about 7 ms, so not all can be read. */
const FIRST_READS = 50
/** Up to this many more are read in the style of a set, to find its other numbers and its strangers. */
const READS_FOR_A_SET = 14
/** Both limits grow by this many reads for each expected number, because one number shows in several channels. */
const READS_FOR_A_NUMBER = 3
/** At most this many styles are tried. The second is for screenshots whose own numbers score best. */
const MAX_SETS = 2
/** At most this many candidates are described, which bounds the time for a photo or a page full of digits. */
const MAX_CANDIDATES = 4000
/** Painted digits differ from their background by at least this many levels, because they are meant to be seen. */
const MIN_CONTRAST = 45
/** The first reads take only candidates with more points of prominence than this. The rest look like ordinary text. */
const MIN_PROMINENCE = -0.5
/** A sure reading that is stable at this many levels stands for all the ink in its box, however stable that is. */
const ENOUGH_STABILITY = 3
/** A piece of a number may reach this many pixels out of the number's box, because edges differ between channels. */
const PIECE_SLACK = 1
/** The same digits in another channel are looked for at these offsets of their top, in pixels. */
const TOP_SHIFTS = [-1, 0, 1]
/** Stable digits are kept from this many channels, because one may be read better than the other. */
const MAX_VERSIONS = 2
/** The box of a badge gets this many pixels of margin, which takes in its blurred edge. */
const BADGE_MARGIN = 1
/** The box of bare digits gets a margin of this many of their heights, so that an outline does not touch them. */
const DIGIT_MARGIN = 0.3

export interface PaintedNumber {
  number: number
  /** The box around its badge, or else around its digits. */
  box: Box
  isRound: boolean
  /** What its leader points at, if that is sure. */
  target?: Box
}

/** The numbers that are painted into a screenshot, if a set in one style fits the `expected` ones. An A is a 1. */
export async function findNumbers(
  image: Pixels,
  expected: readonly number[],
  alphabet: Alphabet = 'digits',
): Promise<PaintedNumber[]> {
  const candidates = distinct(findGlyphs(image))
    .slice(0, MAX_CANDIDATES)
    .map((glyphs): Candidate => ({ ...glyphs, ...describeLook(image, glyphs) }))
    .filter(({ ink, ground }) => distanceOf(ink, ground) >= MIN_CONTRAST)
    .sort((a, b) => prominenceOf(b) - prominenceOf(a))
  const allowance = READS_FOR_A_NUMBER * expected.length
  await read(
    candidates.filter((candidate) => prominenceOf(candidate) > MIN_PROMINENCE),
    FIRST_READS + allowance,
    candidates,
    alphabet,
  )

  const tried: Candidate[] = []
  while (tried.length < MAX_SETS) {
    const best = () => gatherSets(candidates, expected).find(({ seed }) => !tried.some((it) => sharesStyle(it, seed)))
    const seed = best()?.seed
    if (!seed) break
    // Whatever else has this style is either one more number of the set, or a sign that the set is not painted.
    const alike = candidates.filter(
      (candidate) => sharesStyle(seed, candidate) && (candidate.stability > 1 || isVivid(seed.ink)),
    )
    const isCommonStyle = !(await read(alike, READS_FOR_A_SET + allowance, candidates, alphabet))
    const set = best()
    if (!set) break
    tried.push(set.seed)
    const leaders = set.numerals.map((numeral) => traceLeader(image, numeral))
    if (!isPaintedIn(set, { expected: expected.length, withLeaders: leaders.filter(Boolean).length, isCommonStyle }))
      continue
    const targets = findTargets(image, set.numerals, leaders)
    return set.numerals.map(({ number, extent, isRound }, index) => ({
      number,
      box: padded(extent, set.hasBadges ? BADGE_MARGIN : DIGIT_MARGIN * extent.height),
      isRound,
      target: targets[index],
    }))
  }
  return []
}

/** Reads up to `limit` of `some`, and stores the result on each. Resolves to whether the limit was enough. */
async function read(
  some: readonly Candidate[],
  limit: number,
  all: readonly Candidate[],
  alphabet: Alphabet,
): Promise<boolean> {
  const sure = all.filter(({ confidence = 0 }) => confidence > SURE_CONFIDENCE)
  for (const candidate of some.filter(({ number }) => number === undefined)) {
    const { box, plane, stability } = candidate
    // The same digits, and pieces of them, show in several channels. They need not be read again.
    const isCoveredBy = (other: Candidate) =>
      other.stability >= Math.min(stability, ENOUGH_STABILITY) && encloses(padded(other.box, PIECE_SLACK), box)
    if (sure.some(isCoveredBy)) continue
    if (limit-- <= 0) return false
    const { text, confidence } = await readNumber(plane, box, alphabet)
    candidate.number = numberOf(text)
    candidate.confidence = candidate.number ? confidence : 0
    if (candidate.confidence > SURE_CONFIDENCE) sure.push(candidate)
  }
  return true
}

/** It is 0 for a text that is neither a number nor one letter. */
function numberOf(text: string): number {
  const [, digits, letter] = /^\(?(?:([1-9]\d?)|([A-Z]))\)?$/.exec(text) ?? []
  return letter ? letter.charCodeAt(0) - 'A'.charCodeAt(0) + 1 : Number(digits ?? 0)
}

/** Of the glyphs that have the same box, keeps only those that are most stable and stand most apart. */
function distinct(all: readonly Glyphs[]): Glyphs[] {
  const byRow = new Map<number, Glyphs[]>()
  return all
    .toSorted((a, b) => b.stability + b.clearance - a.stability - a.clearance)
    .filter((glyphs) => {
      const { box, stability } = glyphs
      const near = TOP_SHIFTS.flatMap((shift) => byRow.get(box.y + shift) ?? [])
      if (near.filter((other) => isSameBox(other.box, box)).length >= (stability > 1 ? MAX_VERSIONS : 1)) return false
      byRow.getOrInsert(box.y, []).push(glyphs)
      return true
    })
}
