import { middleOf } from '../../../base/geometry/boxes'
import { lightness } from '../plane'
import { isVivid } from './describe-look'
import type { Numeral, NumeralSet } from './gather-sets'

export interface Circumstances {
  /** How many numbers the list has. */
  expected: number
  /** Of the set's numerals. */
  withLeaders: number
  /** Too many things have the set's style to read them all. */
  isCommonStyle: boolean
}

/**
 * Whether a set was painted in. Screenshots have numbers of their own: of lines, rows, pages, steps and unread mail.
 * The plainer the style, the more of the list a set must match.
 */
export function isPaintedIn(set: NumeralSet, { expected, withLeaders, isCommonStyle }: Circumstances): boolean {
  const { numerals, count, strangers, hasBadges } = set
  const most = (test: (numeral: Numeral) => boolean) => 2 * numerals.filter(test).length > numerals.length
  const [hasLeaders, isWhole] = [2 * withLeaders >= numerals.length, count === expected]
  const isFilled = most(({ ground }) => isVivid(ground) || lightness(...ground) < 70)
  const isColoured = most(({ ink }) => isVivid(ink))
  const hasBoldBadges = hasBadges && (isFilled || isColoured || most(({ badge }) => !!badge && isVivid(badge.edge)))
  const hasRings = hasBadges && most(({ isRound }) => isRound)
  const hasNoGap = numerals.every(({ number }) => number <= count)

  if (count === 1) {
    const isSure = strangers === 0 && most(({ confidence }) => confidence > 0.8)
    return (
      isSure &&
      (isWhole
        ? hasBoldBadges || (hasLeaders && (isColoured || hasRings))
        : expected === 2 && hasBoldBadges && hasLeaders)
    )
  }
  const beatsRank = hasBoldBadges
    ? isWhole || count >= 5 || hasLeaders
    : (hasLeaders && isColoured) ||
      (isWhole && strangers === 0 && (hasLeaders || hasRings || (isColoured && isRoomy(numerals))))
  if (isInRank(numerals) && !beatsRank) return false
  // Pieces of words and icons do not count this far by chance.
  if (isWhole && count >= 8 && (hasBadges || isColoured)) return true
  if (hasBoldBadges || (isColoured && !isCommonStyle))
    return strangers <= 1 + count / 2 && (count >= 0.6 * expected || (count >= 3 && (hasNoGap || hasBadges)))
  if (hasBadges) return strangers <= count / 3 && count >= 0.7 * expected && (hasRings || hasLeaders || count >= 3)
  const standApart = most(({ clearance }) => clearance >= 2)
  return (
    standApart &&
    count >= 0.8 * expected &&
    (hasLeaders ? strangers <= count : count >= 3 && strangers === 0 && !isCommonStyle)
  )
}

/** In one row or column, in order and at even steps, as the numbers of lines and pages are. */
function isInRank(numerals: readonly Numeral[]): boolean {
  const sorted = numerals.toSorted((a, b) => a.number - b.number)
  return (['x', 'y'] as const).some((along) => {
    const across = along === 'x' ? 'y' : 'x'
    const steps = sorted.slice(1).map((numeral, index) => {
      const before = sorted[index] ?? numeral
      const [from, to] = [middleOf(before.box), middleOf(numeral.box)]
      const isInLine = Math.abs(to[across] - from[across]) <= (along === 'x' ? 0.15 : 0.5) * numeral.box.height
      return isInLine ? (to[along] - from[along]) / (numeral.number - before.number) : NaN
    })
    return Math.min(...steps) > 0 && Math.max(...steps) < 1.15 * Math.min(...steps)
  })
}

/** Further apart than lines of text are. */
function isRoomy([first, ...others]: readonly Numeral[]): boolean {
  return !!first && others.every(({ box }) => Math.hypot(box.x - first.box.x, box.y - first.box.y) > 3.5 * box.height)
}
