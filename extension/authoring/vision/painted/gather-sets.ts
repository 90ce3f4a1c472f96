import { boxAround, gapBetween, middleOf } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import { quantile } from '../plane'
import { isBar, prominenceOf, sharesStyle, type Candidate, type ReadCandidate } from './candidate'

const [MIN_CONFIDENCE, MIN_SEED_CONFIDENCE, SURE] = [0.4, 0.7, 0.9]

export interface Numeral extends ReadCandidate {
  /** Its badge, or else its digits. */
  extent: Box
  isRound: boolean
}

/** The expected numbers that show in one style. */
export interface NumeralSet {
  seed: Candidate
  numerals: Numeral[]
  /** How many different ones. */
  count: number
  hasBadges: boolean
  /** What else has that style: words, other numbers, and the same number again. */
  strangers: number
  score: number
}

/** The best first. */
export function gatherSets(candidates: readonly Candidate[], expected: readonly number[]): NumeralSet[] {
  const read = candidates.filter((candidate): candidate is ReadCandidate => candidate.number !== undefined)
  const isExpected = ({ number, confidence }: ReadCandidate) =>
    expected.includes(number) && confidence >= MIN_CONFIDENCE
  return read
    .filter((seed) => isExpected(seed) && seed.confidence >= MIN_SEED_CONFIDENCE)
    .flatMap((seed) => {
      const members = oneForEachPlace(read.filter((other) => sharesStyle(seed, other)))
      const numbers = [...new Set(members.filter(isExpected).map(({ number }) => number))]
      const found = numbers.flatMap((number) => clearOf(members.filter((it) => isExpected(it) && it.number === number)))
      if (found.length === 0) return []
      const badge = commonBadgeOf(found)
      const prominence = quantile(found.map(prominenceOf))
      const count = new Set(found.map(({ number }) => number)).size
      // What stands out far less is a piece of a word or an icon.
      const isRival = (it: ReadCandidate) => prominenceOf(it) > prominence - 2 && !(it.number === 0 && isBar(it.box))
      const strangers = members.filter((it) => found.includes(it) || isRival(it)).length - count
      const numerals = found.map((it) => {
        const own =
          badge && it.badge && Math.abs(it.badge.box.height / badge.height - 1) < 0.2 ? it.badge.box : undefined
        const extent = own ?? (badge ? boxAround(middleOf(it.box), badge) : it.box)
        return { ...it, extent, isRound: badge?.isRound ?? false }
      })
      const score = (count - 0.5 * Math.min(strangers, count)) * (3 + prominence)
      return { seed, numerals, count, hasBadges: badge !== undefined, strangers, score }
    })
    .sort((a, b) => b.score - a.score)
}

/** Where a number and a piece of it are both read, it is the number. */
function oneForEachPlace(all: readonly ReadCandidate[]): ReadCandidate[] {
  const weightOf = ({ confidence, box, stability }: ReadCandidate) =>
    (confidence + 0.05) * Math.sqrt(box.width) * (stability > 1 ? 1 : 0.7)
  const kept: ReadCandidate[] = []
  for (const candidate of all.toSorted((a, b) => weightOf(b) - weightOf(a)))
    if (kept.every(({ box }) => gapBetween(box, candidate.box) > 0)) kept.push(candidate)
  return kept
}

/** Of those that read as one number: the one that stands out, or all if a badge is painted twice, or else none. */
function clearOf(same: readonly ReadCandidate[]): ReadCandidate[] {
  const strengthOf = (it: ReadCandidate) => prominenceOf(it) + 4 * it.confidence
  const strong = same.filter((it) => strengthOf(it) > Math.max(...same.map(strengthOf)) - 1.2)
  return strong.length === 1 || strong.every(({ badge, confidence }) => badge && confidence >= SURE) ? strong : []
}

function commonBadgeOf(
  found: readonly ReadCandidate[],
): { width: number; height: number; isRound: boolean } | undefined {
  const badges = found.flatMap(({ badge }) => badge ?? [])
  const height = quantile(badges.map(({ box }) => box.height))
  const alike = badges.filter(({ box }) => Math.abs(box.height / height - 1) < 0.15)
  if (2 * alike.length <= found.length) return undefined
  const isRound = 2 * alike.filter((badge) => badge.isRound).length >= alike.length
  return { width: isRound ? height : quantile(alike.map(({ box }) => box.width)), height, isRound }
}
