import { gapBetween, holds, intersectionOf, middleOf } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import { BoxFinder } from '../box-finder'
import type { ScreenText } from '../ocr/screen-text'
import type { Pixels } from '../pixels'
import { LookFinder } from './find-alike'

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

  /** The lines that lie in a region, or that it is a part of. The longest first. */
  linesOf(region: Box): Box[] {
    const own = this.text.lines.filter((line) => {
      const { width = 0, height = 0 } = intersectionOf(line, region) ?? {}
      return (
        height >= 0.5 * line.height &&
        (width > 0.6 * Math.min(line.width, region.width) || holds(region, middleOf(line)))
      )
    })
    if (own.length > 0) return own.sort((a, b) => b.width - a.width)
    // One that was drawn in haste has the size of its line, and misses it by a little.
    return this.text.lines
      .filter(
        (line) =>
          line.width > 2 * line.height && hasSizeOf(line, region) && gapBetween(line, region) < 0.3 * line.height,
      )
      .filter((line) => Math.abs(middleOf(line).x - middleOf(region).x) < 0.4 * region.width)
      .sort((a, b) => gapBetween(a, region) - gapBetween(b, region))
      .slice(0, 1)
  }
}

/** Whether a region is no more than a line of text with a little room. */
export function hasSizeOf(line: Box, region: Box): boolean {
  return region.height < 2.3 * line.height && Math.abs(region.width - line.width) < 0.1 * line.width + 1.5 * line.height
}
