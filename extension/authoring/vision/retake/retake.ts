import { holds, intersectionOf, middleOf } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import { ScreenText } from '../ocr/screen-text'
import type { Pixels } from '../pixels'
import { quantile } from '../plane'
import { LinePairs, type BoxPair } from './line-pairs'
import { distanceBetween, Neighbours, type Measures } from './neighbours'
import { View } from './view'

/** Optional reading stops after this many line heights of text in both screenshots, which is about a second. */
const MAX_EFFORT = 260
/** A screenshot without text is taken to have lines of this many pixels, which is usual for an interface. */
const DEFAULT_LINE_HEIGHT = 14
/** A region that is less than this many line heights wide and high is taken for an icon. */
const MAX_ICON_SIZE = 4
/** Up to this many of the lines nearest to a region are read to guide it. Lines further away add little. */
const NEIGHBOURS_READ = 4

/** Where a region is now. */
export interface Destination {
  box: Box
  isSure: boolean
}

/** An old screenshot and the new one, and what has been found in both. */
export class Retake {
  readonly pairs: LinePairs
  /** Regions that were found for sure. They guide the others, as lines of text do. */
  readonly found: BoxPair[] = []
  /** The scale that is used if the screenshots share no text. */
  scaleByLooks = 1

  private constructor(
    readonly before: View,
    readonly after: View,
  ) {
    this.pairs = new LinePairs(before.text, after.text)
  }

  /** Undefined if the two have the same pixels. */
  static async between(before: Pixels, after: Pixels): Promise<Retake | undefined> {
    if (before.width === after.width && Buffer.compare(Buffer.from(before.data), Buffer.from(after.data)) === 0)
      return undefined
    return new Retake(new View(before, await ScreenText.of(before)), new View(after, await ScreenText.of(after)))
  }

  get measures(): Measures {
    const { anchors } = this.pairs
    const scale = quantile(anchors.map(({ from, to }) => to.width / from.width)) || this.scaleByLooks
    return { scale, unit: quantile(this.before.text.lines.map(({ height }) => height)) || DEFAULT_LINE_HEIGHT }
  }

  /** Icons have a scale of their own, because a new style may resize them but not the text. */
  get scaleOfIcons(): number {
    const icons = this.found.filter(({ from }) => this.hasIconSize(from))
    return quantile(icons.map(({ from, to }) => to.width / from.width)) || this.measures.scale
  }

  hasIconSize({ width, height }: Box): boolean {
    return Math.max(width, height) < MAX_ICON_SIZE * this.measures.unit
  }

  /** Whether `place` shows something that lay outside the region, and nothing of the region's own. */
  isTaken(region: Box, place: Box): boolean {
    const inside = [...this.pairs.anchors, ...this.found].filter(({ to }) => holds(place, middleOf(to)))
    return inside.length > 0 && inside.every(({ from }) => !intersectionOf(from, region))
  }

  get hasTimeLeft(): boolean {
    return this.before.text.effort + this.after.text.effort < MAX_EFFORT
  }

  /** First reads the nearest few lines, unless they are already matched by their looks. */
  async neighboursOf(region: Box): Promise<Neighbours> {
    const own = this.before.linesOf(region)
    const lines = this.before.text.lines
      .filter((line) => !own.includes(line) && !this.pairs.isRepeated(line))
      .sort((a, b) => distanceBetween(region, a) - distanceBetween(region, b))
    const gone: Box[] = []
    for (const [rank, line] of lines.slice(0, NEIGHBOURS_READ).entries()) {
      if (!this.pairs.matchesOf(line) && (rank === 0 || this.hasTimeLeft)) await this.pairs.lookFor(line)
      if (this.pairs.matchesOf(line)?.length === 0) gone.push(line)
    }
    const known = [...this.pairs.anchors, ...this.found].filter(
      ({ from }) => !own.includes(from) && !holds(from, middleOf(region)),
    )
    return new Neighbours(region, [...known, ...gone.map((from) => ({ from }))], this.measures)
  }
}
