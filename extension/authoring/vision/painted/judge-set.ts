import { middleOf } from '../../../base/geometry/boxes'
import { lightness } from '../plane'
import { isVivid } from './describe-look'
import type { Numeral, NumeralSet } from './gather-sets'

/** A badge that is darker than this level counts as filled, as a black disc is, although it has no colour. */
const MAX_FILLED_LIGHTNESS = 70
/** A lone number must be read with more than this confidence, from 0 to 1, because no other number supports it. */
const MIN_LONE_CONFIDENCE = 0.8
/** A lone number may stand for a list of this many items. For a longer list, too many would be missing. */
const MAX_ITEMS_FOR_LONE = 2
/** This many numbers in one style make a pattern. Two may be chance. */
const MIN_PATTERN = 3
/** This many bold badges in a rank count as painted even if some are missing. The steps of a wizard are fewer. */
const MIN_BOLD_RANK = 5
/** A complete set of this many numbers is accepted despite strangers, because chance does not count that far. */
const MIN_LONG_SET = 8
/** A set must have this share of the list's numbers. The plainer its style is, the more it must have. */
const MIN_SHARE_FOUND = { bold: 0.6, badges: 0.7, plain: 0.8 }
/** A set needs this many numbers for each stranger. A bold set is allowed one stranger more than that. */
const NUMBERS_PER_STRANGER = { bold: 2, badges: 3 }
/** Plain numbers must be this many of their heights from other ink, or they are part of the screenshot's text. */
const MIN_PLAIN_CLEARANCE = 2
/** Numbers are in line if they are off by at most this many heights. A column has more, as digits differ in width. */
const RANK_SLACK = { row: 0.15, column: 0.5 }
/** The steps of a rank are even if the longest is less than this many times the shortest. */
const MAX_STEP_RATIO = 1.15
/** Numbers that are more than this many of their heights apart are further apart than lines of text. */
const MIN_ROOMY_DISTANCE = 3.5

export interface Circumstances {
  /** How many numbers the list has. */
  expected: number
  /** How many of the set's numerals have a leader. */
  withLeaders: number
  /** Whether so many things have the set's style that not all of them were read. */
  isCommonStyle: boolean
}

/** What is true of a set as a whole, or of most of its numerals. */
interface Traits {
  /** It has every number of the list. */
  isWhole: boolean
  isColoured: boolean
  hasLeaders: boolean
  hasRings: boolean
  /** Its badges are filled, or have a vivid outline or vivid digits. */
  hasBoldBadges: boolean
}

/**
 * Whether a set was painted in. Screenshots have numbers of their own: of lines, rows, pages, steps and unread mail.
 * The plainer the style, the more of the list a set must match.
 */
export function isPaintedIn(set: NumeralSet, circumstances: Circumstances): boolean {
  const traits = traitsOf(set, circumstances)
  if (set.count === 1) return isLonePainted(set, traits, circumstances)
  if (isInRank(set.numerals) && !outweighsRank(set, traits)) return false
  if (areCounts(set.numerals) && !traits.hasLeaders) return false
  return matchesList(set, traits, circumstances)
}

function traitsOf({ numerals, count, hasBadges }: NumeralSet, { expected, withLeaders }: Circumstances): Traits {
  const isFilled = most(numerals, ({ ground }) => isVivid(ground) || lightness(...ground) < MAX_FILLED_LIGHTNESS)
  const isColoured = most(numerals, ({ ink }) => isVivid(ink))
  const hasVividEdges = most(numerals, ({ badge }) => !!badge && isVivid(badge.edge))
  return {
    isWhole: count === expected,
    isColoured,
    hasLeaders: withLeaders >= numerals.length / 2,
    hasRings: hasBadges && most(numerals, ({ isRound }) => isRound),
    hasBoldBadges: hasBadges && (isFilled || isColoured || hasVividEdges),
  }
}

function most(numerals: readonly Numeral[], test: (numeral: Numeral) => boolean): boolean {
  return numerals.filter(test).length > numerals.length / 2
}

function isLonePainted({ numerals, strangers }: NumeralSet, traits: Traits, { expected }: Circumstances): boolean {
  const { isWhole, isColoured, hasLeaders, hasRings, hasBoldBadges } = traits
  const isSure = strangers === 0 && most(numerals, ({ confidence }) => confidence > MIN_LONE_CONFIDENCE)
  if (!isSure) return false
  if (isWhole) return hasBoldBadges || (hasLeaders && (isColoured || hasRings))
  return expected === MAX_ITEMS_FOR_LONE && hasBoldBadges && hasLeaders
}

/** Numbers in a rank usually belong to the screenshot, so they need further signs of being painted. */
function outweighsRank({ numerals, count, strangers }: NumeralSet, traits: Traits): boolean {
  const { isWhole, isColoured, hasLeaders, hasRings, hasBoldBadges } = traits
  if (hasBoldBadges) return isWhole || count >= MIN_BOLD_RANK || hasLeaders
  if (hasLeaders && isColoured) return true
  const isExactlyTheList = isWhole && strangers === 0
  return isExactlyTheList && (hasLeaders || hasRings || (isColoured && isRoomy(numerals)))
}

/** Whether a set has enough of the list's numbers, and few enough strangers, for its style. */
function matchesList(set: NumeralSet, traits: Traits, { expected, isCommonStyle }: Circumstances): boolean {
  const { numerals, count, strangers, hasBadges } = set
  const { isWhole, isColoured, hasLeaders, hasRings, hasBoldBadges } = traits
  const isPattern = count >= MIN_PATTERN
  if (isWhole && count >= MIN_LONG_SET && (hasBadges || isColoured)) return true

  const isBold = hasBoldBadges || (isColoured && !isCommonStyle)
  if (isBold) {
    const hasFewStrangers = strangers <= 1 + count / NUMBERS_PER_STRANGER.bold
    const hasNoGap = numerals.every(({ number }) => number <= count)
    const hasEnough = count >= MIN_SHARE_FOUND.bold * expected || (isPattern && (hasNoGap || hasBadges))
    return hasFewStrangers && hasEnough
  }
  if (hasBadges) {
    const hasFewStrangers = strangers <= count / NUMBERS_PER_STRANGER.badges
    const hasEnough = count >= MIN_SHARE_FOUND.badges * expected
    return hasFewStrangers && hasEnough && (hasRings || hasLeaders || isPattern)
  }
  const standsApart = most(numerals, ({ clearance }) => clearance >= MIN_PLAIN_CLEARANCE)
  const hasEnough = count >= MIN_SHARE_FOUND.plain * expected
  const hasOwnStyle = strangers === 0 && !isCommonStyle
  return standsApart && hasEnough && (hasLeaders ? strangers <= count : isPattern && hasOwnStyle)
}

/** Whether the numbers stand in one row or column, in order and at even steps, as those of lines and pages do. */
function isInRank(numerals: readonly Numeral[]): boolean {
  const sorted = numerals.toSorted((a, b) => a.number - b.number)
  return (['x', 'y'] as const).some((along) => {
    const across = along === 'x' ? 'y' : 'x'
    const slack = along === 'x' ? RANK_SLACK.row : RANK_SLACK.column
    const steps = sorted.slice(1).map((numeral, index) => {
      const before = sorted[index] ?? numeral
      const from = middleOf(before.box)
      const to = middleOf(numeral.box)
      const isInLine = Math.abs(to[across] - from[across]) <= slack * numeral.box.height
      return isInLine ? (to[along] - from[along]) / (numeral.number - before.number) : NaN
    })
    return Math.min(...steps) > 0 && Math.max(...steps) < MAX_STEP_RATIO * Math.min(...steps)
  })
}

/** Whether the numbers stand in one column and out of order, as the counts beside the entries of a menu do. */
function areCounts(numerals: readonly Numeral[]): boolean {
  const column = numerals
    .map(({ number, box }) => ({ number, size: box.height, ...middleOf(box) }))
    .sort((a, b) => a.y - b.y)
  const isInColumn = column.every(({ x, size }) => Math.abs(x - (column[0]?.x ?? x)) <= RANK_SLACK.column * size)
  return (
    column.length >= MIN_PATTERN &&
    isInColumn &&
    column.some(({ number }, index) => number < (column[index - 1]?.number ?? 0))
  )
}

/** Whether the first number is further from the others than lines of text would be. */
function isRoomy([first, ...others]: readonly Numeral[]): boolean {
  if (!first) return false
  return others.every(
    ({ box }) => Math.hypot(box.x - first.box.x, box.y - first.box.y) > MIN_ROOMY_DISTANCE * box.height,
  )
}
