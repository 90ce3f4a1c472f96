import { boxAround, gapBetween, middleOf } from '../../../base/geometry/boxes'
import type { Box, Size } from '../../../base/geometry/types'
import { quantile } from '../plane'
import { isBar, prominenceOf, sharesStyle, type Candidate, type ReadCandidate } from './candidate'

/** A number that is read with this confidence, from 0 to 1, may join a set. It is low, because its style agrees too. */
const MIN_CONFIDENCE = 0.4
/** A number needs this higher confidence to give a set its style. */
const MIN_SEED_CONFIDENCE = 0.7
/** A number that is read with more than this confidence is beyond doubt. */
export const SURE_CONFIDENCE = 0.9
/** A stranger counts only if it is within this many points of the set's prominence. The rest are pieces of words. */
const RIVAL_MARGIN = 2
/** Each stranger takes this many numbers off a set's count in its score, up to one stranger for each number. */
const STRANGER_COST = 0.5
/** These points are added to a set's prominence in its score, so that plain numbers still score above 0. */
const BASE_POINTS = 3
/** This is added to each confidence where readings overlap, so that size still decides among those that read as 0. */
const BASE_CONFIDENCE = 0.05
/** A reading that shows at only one level has this share of its weight, because it is often a broken piece. */
const UNSTABLE_WEIGHT = 0.7
/** Where one number is read in several places, full confidence is worth this many points of prominence. */
const POINTS_FOR_CONFIDENCE = 4
/** One of those places must lead by this many points, or it is not clear which one is the painted number. */
const CLEAR_LEAD = 1.2
/** Badges are one size if their heights differ from the median by less than this share. */
const COMMON_BADGE_TOLERANCE = 0.15
/** A numeral keeps its own badge if the height is off by less than this share. Else the badge was measured wrongly. */
const OWN_BADGE_TOLERANCE = 0.2

/** A candidate that reads as an expected number and belongs to a set. Callers get it as a `PaintedNumber`. */
export interface Numeral extends ReadCandidate {
  /** The box of its badge, or else of its digits. */
  extent: Box
  isRound: boolean
}

/** The expected numbers that show in one style. */
export interface NumeralSet {
  /** The candidate whose style the others share. */
  seed: Candidate
  numerals: Numeral[]
  /** How many different numbers it has. */
  count: number
  hasBadges: boolean
  /** How many other things have that style: words, other numbers, and the same number again. */
  strangers: number
  score: number
}

interface CommonBadge extends Size {
  isRound: boolean
}

/** Makes a set for each expected number that was read well. The set with the best score is first. */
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
      const mayBeLeader = (it: ReadCandidate) => it.number === 0 && isBar(it.box)
      const isRival = (it: ReadCandidate) => prominenceOf(it) > prominence - RIVAL_MARGIN && !mayBeLeader(it)
      const strangers = members.filter((it) => found.includes(it) || isRival(it)).length - count
      const numerals = found.map((it) => ({ ...it, extent: extentOf(it, badge), isRound: badge?.isRound ?? false }))
      const score = (count - STRANGER_COST * Math.min(strangers, count)) * (BASE_POINTS + prominence)
      return { seed, numerals, count, hasBadges: badge !== undefined, strangers, score }
    })
    .sort((a, b) => b.score - a.score)
}

/** Of readings that overlap, the widest and surest is kept. So a 12 wins over its own 1. */
function oneForEachPlace(all: readonly ReadCandidate[]): ReadCandidate[] {
  const weightOf = ({ confidence, box, stability }: ReadCandidate) =>
    (confidence + BASE_CONFIDENCE) * Math.sqrt(box.width) * (stability > 1 ? 1 : UNSTABLE_WEIGHT)
  const kept: ReadCandidate[] = []
  for (const candidate of all.toSorted((a, b) => weightOf(b) - weightOf(a)))
    if (kept.every(({ box }) => gapBetween(box, candidate.box) > 0)) kept.push(candidate)
  return kept
}

/**
 * Of candidates that read as the same number, returns the one that clearly stands out.
 * If several do, they are all kept only if they are sure and have badges, as when a number is painted twice.
 */
function clearOf(same: readonly ReadCandidate[]): ReadCandidate[] {
  const strengthOf = (it: ReadCandidate) => prominenceOf(it) + POINTS_FOR_CONFIDENCE * it.confidence
  const strong = same.filter((it) => strengthOf(it) > Math.max(...same.map(strengthOf)) - CLEAR_LEAD)
  const isPaintedTwice = strong.every(({ badge, confidence }) => badge && confidence >= SURE_CONFIDENCE)
  return strong.length === 1 || isPaintedTwice ? strong : []
}

/** The size and shape of badge that more than half of the numbers have. */
function commonBadgeOf(found: readonly ReadCandidate[]): CommonBadge | undefined {
  const badges = found.flatMap(({ badge }) => badge ?? [])
  const height = quantile(badges.map(({ box }) => box.height))
  const alike = badges.filter(({ box }) => Math.abs(box.height / height - 1) < COMMON_BADGE_TOLERANCE)
  if (alike.length <= found.length / 2) return undefined
  const isRound = alike.filter((badge) => badge.isRound).length >= alike.length / 2
  return { width: isRound ? height : quantile(alike.map(({ box }) => box.width)), height, isRound }
}

/** A number whose own badge was not found is given the badge of its set. */
function extentOf({ box, badge }: ReadCandidate, common: CommonBadge | undefined): Box {
  if (!common) return box
  const isOwnGood = badge && Math.abs(badge.box.height / common.height - 1) < OWN_BADGE_TOLERANCE
  return isOwnGood ? badge.box : boxAround(middleOf(box), common)
}
