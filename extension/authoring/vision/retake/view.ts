import { gapBetween, holds, intersectionOf, middleOf } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import { BoxFinder } from '../box-finder'
import type { ScreenText } from '../ocr/screen-text'
import type { Pixels } from '../pixels'
import { LookFinder } from './find-alike'

/** A line belongs to a region only if at least this share of its height is inside, unlike the line above or below. */
const MIN_SHARED_HEIGHT = 0.5
/** They must also share more than this much of the narrower one's width, unless the line's middle is inside. */
const MIN_SHARED_WIDTH = 0.6
/** A region that misses its line is less than this many line heights from it. */
const MAX_MISS = 0.3
/** Their middles are less than this share of the region's width apart, or the line is a label beside the region. */
const MAX_MISS_ACROSS = 0.4
/** A missed line is longer than this many of its heights. A shorter one may be an icon. */
const MIN_MISSED_LENGTH = 2
/** A region around one line is lower than this many line heights. A higher one is a button or a row. */
const MAX_SNUG_HEIGHT = 2.3
/** Its width differs from the line's by less than this share plus this many line heights, which are its margins. */
const SNUG_WIDTH_SLACK = { share: 0.1, heights: 1.5 }

/** One of the two screenshots, with each way to look at it. */
export class View {
  readonly looks: LookFinder
  private finder: BoxFinder | undefined

  constructor(
    readonly image: Pixels,
    readonly text: ScreenText,
  ) {
    this.looks = new LookFinder(text.plane)
  }

  get boxes(): BoxFinder {
    return (this.finder ??= new BoxFinder(this.image))
  }

  /** The lines that lie in a region, or that it is a part of. The longest is first. */
  linesOf(region: Box): Box[] {
    const own = this.text.lines.filter((line) => {
      const { width = 0, height = 0 } = intersectionOf(line, region) ?? {}
      return (
        height >= MIN_SHARED_HEIGHT * line.height &&
        (width > MIN_SHARED_WIDTH * Math.min(line.width, region.width) || holds(region, middleOf(line)))
      )
    })
    if (own.length > 0) return own.sort((a, b) => b.width - a.width)
    // A region that was drawn carelessly has the size of its line, but misses it by a little.
    const isJustMissed = (line: Box) =>
      gapBetween(line, region) < MAX_MISS * line.height &&
      Math.abs(middleOf(line).x - middleOf(region).x) < MAX_MISS_ACROSS * region.width
    return this.text.lines
      .filter((line) => line.width > MIN_MISSED_LENGTH * line.height && hasSizeOf(line, region) && isJustMissed(line))
      .sort((a, b) => gapBetween(a, region) - gapBetween(b, region))
      .slice(0, 1)
  }
}

/** Whether a region is no more than a line of text with a little room. */
export function hasSizeOf(line: Box, region: Box): boolean {
  const slack = SNUG_WIDTH_SLACK.share * line.width + SNUG_WIDTH_SLACK.heights * line.height
  return region.height < MAX_SNUG_HEIGHT * line.height && Math.abs(region.width - line.width) < slack
}
