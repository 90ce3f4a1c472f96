import { encloses, padded } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import { distanceOf } from '../colours'
import { readNumber } from '../ocr/read-box'
import type { Pixels } from '../pixels'
import { prominenceOf, sharesStyle, type Candidate } from './candidate'
import { describeLook, isVivid } from './describe-look'
import { findGlyphs, isSameBox, type Glyphs } from './find-glyphs'
import { findTargets } from './find-targets'
import { gatherSets } from './gather-sets'
import { isPaintedIn } from './judge-set'
import { traceLeader } from './trace-leader'

/** Reading one takes about 7 ms. */
const [FIRST_READS, READS_FOR_A_NUMBER, READS_FOR_A_SET] = [50, 3, 14]
const MAX_SETS = 2
const MAX_CANDIDATES = 4000
/** In levels of 255. */
const MIN_CONTRAST = 45

export interface PaintedNumber {
  number: number
  /** Around its badge, or else its digits. */
  box: Box
  isRound: boolean
  /** What its leader points at, where that is sure. */
  target?: Box
}

/** The numbers that are painted into a screenshot, if a set in one style fits the `expected` ones. */
export async function findNumbers(image: Pixels, expected: readonly number[]): Promise<PaintedNumber[]> {
  const candidates = distinct(findGlyphs(image))
    .slice(0, MAX_CANDIDATES)
    .map((glyphs): Candidate => ({ ...glyphs, ...describeLook(image, glyphs) }))
    .filter(({ ink, ground }) => distanceOf(ink, ground) >= MIN_CONTRAST)
    .sort((a, b) => prominenceOf(b) - prominenceOf(a))
  const allowance = READS_FOR_A_NUMBER * expected.length
  await read(
    candidates.filter((candidate) => prominenceOf(candidate) > -0.5),
    FIRST_READS + allowance,
    candidates,
  )

  const tried: Candidate[] = []
  while (tried.length < MAX_SETS) {
    const best = () => gatherSets(candidates, expected).find(({ seed }) => !tried.some((it) => sharesStyle(it, seed)))
    const seed = best()?.seed
    if (!seed) break
    // Whatever else has this style is either one more numeral, or shows that these are none.
    const alike = candidates.filter(
      (candidate) => sharesStyle(seed, candidate) && (candidate.stability > 1 || isVivid(seed.ink)),
    )
    const isCommonStyle = !(await read(alike, READS_FOR_A_SET + allowance, candidates))
    const set = best()
    if (!set) break
    tried.push(set.seed)
    const leaders = set.numerals.map((numeral) => traceLeader(image, numeral))
    if (!isPaintedIn(set, { expected: expected.length, withLeaders: leaders.filter(Boolean).length, isCommonStyle }))
      continue
    const targets = findTargets(image, set.numerals, leaders)
    return set.numerals.map(({ number, extent, isRound }, index) => ({
      number,
      box: padded(extent, set.hasBadges ? 1 : 0.3 * extent.height),
      isRound,
      target: targets[index],
    }))
  }
  return []
}

/** Resolves to whether the limit was enough for them all. */
async function read(some: readonly Candidate[], limit: number, all: readonly Candidate[]): Promise<boolean> {
  const sure = all.filter(({ confidence = 0 }) => confidence > 0.9)
  for (const candidate of some.filter(({ number }) => number === undefined)) {
    const { box, plane, stability } = candidate
    // The same digits, and pieces of them, show in several channels.
    if (sure.some((other) => other.stability >= Math.min(stability, 3) && encloses(padded(other.box, 1), box))) continue
    if (limit-- <= 0) return false
    const { text, confidence } = await readNumber(plane, box)
    candidate.number = Number(/^\(?([1-9]\d?)\)?$/.exec(text)?.[1] ?? 0)
    candidate.confidence = candidate.number ? confidence : 0
    if (candidate.confidence > 0.9) sure.push(candidate)
  }
  return true
}

/** The steadiest two of those that have one box, since either channel may read better. */
function distinct(all: readonly Glyphs[]): Glyphs[] {
  const byRow = new Map<number, Glyphs[]>()
  return all
    .toSorted((a, b) => b.stability + b.clearance - a.stability - a.clearance)
    .filter((glyphs) => {
      const { box, stability } = glyphs
      const near = [-1, 0, 1].flatMap((shift) => byRow.get(box.y + shift) ?? [])
      if (near.filter((other) => isSameBox(other.box, box)).length >= (stability > 1 ? 2 : 1)) return false
      byRow.set(box.y, [...(byRow.get(box.y) ?? []), glyphs])
      return true
    })
}
