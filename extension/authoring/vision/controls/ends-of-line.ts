import { gapBetween } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import type { LineMeasures } from '../ocr/measure-line'

/** A letter is off the baseline, or higher than the others, by at most this share of their ascent, or by one pixel. */
const ALIGNMENT_SLACK = 0.08
/** A space between words is at most this share of the ascent. An icon keeps further away. */
const MAX_SPACE = 0.6

/** Whether the sign at each end of a line may be an icon. The model reads one as a letter, so it cannot tell. */
export interface IconEnds {
  before: boolean
  after: boolean
}

/** The "X" of "X Axis" is no icon: it stands on the baseline, is no higher than the other letters, and is close to them. */
export function iconEndsOf({ glyphs, baseline, ascent }: LineMeasures): IconEnds {
  const slack = Math.max(1, ALIGNMENT_SLACK * ascent)
  const mayBeIcon = ([end, ...others]: readonly Box[]) => {
    const [next] = others
    if (!end || !next) return true
    return (
      Math.abs(end.y + end.height - baseline) > slack ||
      end.y < Math.min(...others.map(({ y }) => y)) - slack ||
      gapBetween(end, next) > MAX_SPACE * ascent
    )
  }
  return { before: mayBeIcon(glyphs), after: mayBeIcon(glyphs.toReversed()) }
}
