import type { Box } from '../../../base/geometry/types'
import { distanceOf } from '../colours'
import { isVivid, type Look } from './describe-look'
import type { Glyphs } from './find-glyphs'

/** Something that may be a painted number. */
export interface Candidate extends Glyphs, Look {
  /** Once it is read. 0 if it is no number. */
  number?: number
  confidence?: number
}

export type ReadCandidate = Required<Omit<Candidate, 'badge'>> & Look

/** How much something stands out as a numeral does. Ordinary text has about 0 or less. */
export function prominenceOf({ ink, ground, badge, stability, clearance, box }: Candidate): number {
  const ofBadge = badge ? (badge.isRound ? 3 : 2) + (isVivid(ground) || isVivid(badge.edge) ? 2 : 0) : 0
  const ofColour = isVivid(ink) ? 2 : !badge && isVivid(ground) ? 1 : 0
  const ofShape = (box.width < 0.85 * box.height ? 1 : 0) - (box.height < 7 ? 1 : 0) - (box.width < 3 ? 1 : 0)
  return (isBar(box) ? 0.5 : 1) * (ofBadge + ofColour) + ofShape + Math.min(stability, 4) / 2 + clearance / 2 - 4
}

/** As a short leader is, a caret, and a 1 in some fonts. */
export function isBar({ width, height }: Box): boolean {
  return height > 4 * width
}

export function sharesStyle(a: Candidate, b: Candidate): boolean {
  const ratio = (one: number, other: number) => (Math.max(one, other) - 1.5) / Math.min(one, other)
  const ofBadges = a.badge && b.badge && ratio(a.badge.box.height, b.badge.box.height)
  // Two digits are set smaller, to fit.
  if (ratio(a.box.height, b.box.height) > (ofBadges && ofBadges < 1.05 ? 1.5 : 1.25)) return false
  // Coloured digits may lie on anything.
  if (isVivid(a.ink) && isVivid(b.ink) && distanceOf(a.ink, b.ink) <= 50) return true
  if (distanceOf(a.ink, b.ink) > 85 || distanceOf(a.ground, b.ground) > 45 || (ofBadges ?? 1) > 1.3) return false
  // A badge is lost where it lies on its own colour.
  return !a.badge === !b.badge || Math.min(a.clearance, b.clearance) >= 1.2
}
