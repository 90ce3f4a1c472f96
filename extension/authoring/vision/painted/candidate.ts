import type { Box } from '../../../base/geometry/types'
import { distanceOf } from '../colours'
import { isVivid, type Look } from './describe-look'
import type { Glyphs } from './find-glyphs'

/** The points of prominence that each trait adds. Painted numbers are meant to be seen, so they have more of them. */
const POINTS = {
  roundBadge: 3,
  squareBadge: 2,
  vividBadge: 2,
  vividInk: 2,
  vividGround: 1,
  singleDigit: 1,
  tooLow: -1,
  tooThin: -1,
  perLevel: 0.5,
  perClearHeight: 0.5,
}
/** Ordinary text collects about this many points. They are subtracted, so that its prominence is 0 or less. */
const POINTS_OF_TEXT = 4
/** Stability adds points for at most this many levels, because any sharp text is stable at many. */
const MAX_COUNTED_LEVELS = 4
/** One digit is less than this many times as wide as it is high. Short words are wider. */
const MAX_DIGIT_ASPECT = 0.85
/** Ink that is smaller than this, in pixels, is more likely a speck than a number that someone painted. */
const MIN_LIKELY_SIZE = { width: 3, height: 7 }
/** Ink that is more than this many times as high as it is wide is a bar. */
const MIN_BAR_ASPECT = 4
/** A bar gets only this share of the points for its badge and colour, because most bars are not a 1. */
const BAR_SHARE = 0.5

/** Heights may differ by this many pixels before they are compared, because edges are blurred and rounded. */
const HEIGHT_SLACK = 1.5
/** In one style, digits are at most this many times as high as each other. */
const MAX_DIGIT_RATIO = 1.25
/** In badges of the same size, digits may differ by this larger ratio, because two digits are set smaller to fit. */
const MAX_DIGIT_RATIO_IN_BADGES = 1.5
/** Two badges are the same size if the ratio of their heights is below this. */
const SAME_BADGE_RATIO = 1.05
/** In one style, badges are at most this many times as high as each other. */
const MAX_BADGE_RATIO = 1.3
/** Vivid inks that differ by at most this many levels are one style, whatever they lie on. */
const MAX_VIVID_INK_DISTANCE = 50
/** Other inks of one style differ by at most this many levels. It is wide, because thin strokes look paler. */
const MAX_INK_DISTANCE = 85
/** Their backgrounds differ by at most this many levels, which allows for shading but not for another colour. */
const MAX_GROUND_DISTANCE = 45
/** Digits with a badge match digits without one only if both are this many heights from other ink, unlike text. */
const MIN_CLEARANCE_FOR_LOST_BADGE = 1.2

/** Something that may be a painted number. */
export interface Candidate extends Glyphs, Look {
  /** It is undefined until the candidate is read, and 0 if the candidate is not a number. */
  number?: number
  confidence?: number
}

export type ReadCandidate = Required<Omit<Candidate, 'badge'>> & Look

/** How much a candidate stands out in the way that painted numbers do, in points. Ordinary text has about 0 or less. */
export function prominenceOf(candidate: Candidate): number {
  const { box, stability, clearance } = candidate
  const ofPaint = (isBar(box) ? BAR_SHARE : 1) * (pointsForBadge(candidate) + pointsForColour(candidate))
  const ofStability = Math.min(stability, MAX_COUNTED_LEVELS) * POINTS.perLevel
  return ofPaint + pointsForShape(box) + ofStability + clearance * POINTS.perClearHeight - POINTS_OF_TEXT
}

function pointsForBadge({ badge, ground }: Look): number {
  if (!badge) return 0
  const ofColour = isVivid(ground) || isVivid(badge.edge) ? POINTS.vividBadge : 0
  return (badge.isRound ? POINTS.roundBadge : POINTS.squareBadge) + ofColour
}

function pointsForColour({ ink, ground, badge }: Look): number {
  if (isVivid(ink)) return POINTS.vividInk
  return !badge && isVivid(ground) ? POINTS.vividGround : 0
}

function pointsForShape({ width, height }: Box): number {
  return (
    (width < MAX_DIGIT_ASPECT * height ? POINTS.singleDigit : 0) +
    (height < MIN_LIKELY_SIZE.height ? POINTS.tooLow : 0) +
    (width < MIN_LIKELY_SIZE.width ? POINTS.tooThin : 0)
  )
}

/** A bar may be a short leader, a caret, or a 1 in some fonts. */
export function isBar({ width, height }: Box): boolean {
  return height > MIN_BAR_ASPECT * width
}

/** Whether two candidates have about the same size, colours and badge. */
export function sharesStyle(a: Candidate, b: Candidate): boolean {
  const badgeRatio = a.badge && b.badge ? heightRatioOf(a.badge.box, b.badge.box) : undefined
  const hasSameBadges = badgeRatio !== undefined && badgeRatio < SAME_BADGE_RATIO
  if (heightRatioOf(a.box, b.box) > (hasSameBadges ? MAX_DIGIT_RATIO_IN_BADGES : MAX_DIGIT_RATIO)) return false
  const inkDistance = distanceOf(a.ink, b.ink)
  if (isVivid(a.ink) && isVivid(b.ink) && inkDistance <= MAX_VIVID_INK_DISTANCE) return true
  if (inkDistance > MAX_INK_DISTANCE || distanceOf(a.ground, b.ground) > MAX_GROUND_DISTANCE) return false
  if (badgeRatio !== undefined) return badgeRatio <= MAX_BADGE_RATIO
  if (!a.badge && !b.badge) return true
  // Only one has a badge. The other's may be invisible, because it lies on its own colour.
  return Math.min(a.clearance, b.clearance) >= MIN_CLEARANCE_FOR_LOST_BADGE
}

function heightRatioOf(a: Box, b: Box): number {
  return (Math.max(a.height, b.height) - HEIGHT_SLACK) / Math.min(a.height, b.height)
}
