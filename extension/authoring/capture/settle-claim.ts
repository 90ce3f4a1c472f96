import type { Box } from '../../base/geometry/types'
import { overlapOf } from '../vision/retake/fit-face'
import type { Named } from './list-named'

/** A control may be the old one if it shares this much of its area with a place where that is expected. */
const IN_PLACE = 0.5
/** Other words seldom change the width of a control by this factor. */
const MAX_STRETCH = 4

/** What may have become of the control of a label that is on nothing any more. */
export interface Claim {
  /** The controls with new words that stand in its place, the likeliest first. */
  controls: readonly Named[]
  /** Where its neighbours put it. */
  guesses: readonly Box[]
}

/** The control of one of `all` claims. Where two labels are lost and one control is new, nothing tells which is gone. */
export function settleClaim(claim: Claim, all: readonly Claim[]): Named | undefined {
  const others = all.filter((other) => other !== claim)
  const [control, ...close] = claim.controls
  if (!control || !close.every((it) => others.some(({ controls }) => controls[0] === it))) return undefined
  const fits = ({ guesses }: Claim) =>
    guesses.some(({ width }) => Math.abs(Math.log(width / control.box.width)) < Math.log(MAX_STRETCH))
  const isRival = (other: Claim) =>
    other.controls[0]
      ? other.controls[0] === control && (fits(other) || !fits(claim))
      : other.guesses.some((guess) => overlapOf(guess, control.box) > IN_PLACE)
  return others.some(isRival) ? undefined : control
}
