import { padded } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import { foldText, slipsBetween } from '../ocr/compare-text'
import type { ScreenText } from '../ocr/screen-text'
import { likenessOf, patternOf, type Pattern } from './correlate'

/** Lines are compared as thumbnails of this size, in pixels. It keeps the shapes of words, and blurs the font. */
const THUMBNAIL = { width: 56, height: 10 }
/** A thumbnail has a margin of this many line heights, so that the outer edges of the letters are in it. */
const THUMBNAIL_MARGIN = 0.08
/** Two lines with more than this likeness, from 0 to 1, probably say the same. */
const ALIKE = 0.86
/** They are matched without reading if every other line has at least this much less likeness. */
const MIN_LEAD = 0.08
/** Lines with more than this likeness are read again if they read differently, because one reading may be wrong. */
const OVERRULING_LIKENESS = 0.95
/** Such a match counts as this many slips, so that a line that does read the same is preferred. */
const OVERRULED_SLIPS = 3
/** The same text is less than this many times as long in another font. */
const MAX_STRETCH = 1.55
/** Likeness is lowered by this much for each unit of the logarithm of stretch, because thumbnails hide length. */
const STRETCH_COST = 0.3
/** About this many new lines are read to find an old one. Unlike lines are among them, as the font may differ. */
const MAX_READS = 14
/** After a match, only lines within this much likeness of it are read, to see whether the text repeats. */
const TWIN_MARGIN = 0.12
/** Reading stops at this many matches, which bounds the time for a value that repeats down a table. */
const MAX_MATCHES = 6

/** The box of a line or a region in the old screenshot, and its box in the new one. */
export interface BoxPair {
  from: Box
  to: Box
}

interface Thumbnail {
  line: Box
  pattern: Pattern
}

interface RankedLine {
  line: Box
  likeness: number
}

/** Finds which lines of two screenshots say the same. It compares their looks, and reads them if that is not enough. */
export class LinePairs {
  /** For each old line that has been looked for, the new lines that say the same. */
  private readonly matches = new Map<Box, Box[]>()
  /** The old lines whose matches are final. */
  private readonly confirmed = new Set<Box>()
  /** For each old line, the new lines of about its length, with the most alike first. */
  private readonly ranks = new Map<Box, RankedLine[]>()
  /** The old lines that look like another old line. */
  private readonly repeated = new Set<Box>()

  constructor(
    readonly before: ScreenText,
    readonly after: ScreenText,
  ) {
    const olds = thumbnailsOf(before)
    const news = thumbnailsOf(after)
    for (const old of olds) {
      const ranked = rank(old, news)
      const [best, next] = ranked
      const rival = rank(old, olds).find(({ line }) => line !== old.line)?.likeness ?? 0
      this.ranks.set(old.line, ranked)
      if (rival > ALIKE) this.repeated.add(old.line)
      if (!best) continue
      const lead = best.likeness - Math.max(next?.likeness ?? 0, rival)
      const isMatch = best.likeness > ALIKE && lead > MIN_LEAD
      if (isMatch) this.matches.set(old.line, [best.line])
    }
  }

  /** The matched lines that show exactly once in each screenshot. */
  get anchors(): BoxPair[] {
    const pairs = [...this.matches].flatMap(([from, [to, twin]]) =>
      to && !twin && !this.isRepeated(from) ? { from, to } : [],
    )
    return pairs.filter(({ to }) => pairs.findIndex((it) => it.to === to) === pairs.findLastIndex((it) => it.to === to))
  }

  /** The new lines that say the same as an old one. It is undefined until the line has been looked for. */
  matchesOf(line: Box): Box[] | undefined {
    return this.matches.get(line)
  }

  /** Whether an old line shows more than once in either screenshot. */
  isRepeated(line: Box): boolean {
    return this.repeated.has(line) || (this.matches.get(line)?.length ?? 0) > 1
  }

  /** Whether an old line reads as text, rather than being an icon or a single character. */
  async isText(line: Box): Promise<boolean> {
    return foldText(await this.before.read(line)).length > 1
  }

  /** Reads an old line, and as many new ones as it takes to find it. */
  async lookFor(line: Box): Promise<Box[]> {
    if (this.confirmed.has(line)) return this.matches.get(line) ?? []
    const isText = await this.isText(line)
    this.confirmed.add(line)
    if (!isText) return this.matches.get(line) ?? []
    const taken = new Set(this.anchors.filter(({ from }) => from !== line).map(({ to }) => to))
    const text = await this.before.read(line)
    const found: { line: Box; slips: number; likeness: number }[] = []
    let reads = 0
    for (const other of this.ranks.get(line) ?? []) {
      const [first] = found
      if (!this.after.isRead(other.line)) {
        const isWorthReading = first
          ? other.likeness > first.likeness - TWIN_MARGIN && found.length < MAX_MATCHES
          : reads < MAX_READS
        const belongsElsewhere = taken.has(other.line) && other.likeness < ALIKE
        if (!isWorthReading || belongsElsewhere || reads > MAX_READS) continue
        reads++
      }
      const slips = slipsBetween(text, await this.after.read(other.line))
      const isMisread =
        slips === undefined && other.likeness > OVERRULING_LIKENESS && (await this.mayBeMisread(line, other.line))
      if (slips !== undefined || isMisread) found.push({ ...other, slips: slips ?? OVERRULED_SLIPS })
    }
    const fewest = Math.min(...found.map(({ slips }) => slips))
    const same = found.filter(({ slips }) => slips === fewest).map((match) => match.line)
    const [byLooks] = this.matches.get(line) ?? []
    if (same.length > 0 || !byLooks || !(await this.mayBeMisread(line, byLooks))) this.matches.set(line, same)
    if (same.length === 1 && this.repeated.has(line) && !(await this.hasTwin(line, text))) this.repeated.delete(line)
    return this.matches.get(line) ?? []
  }

  /** Lines that look alike say other things if both are legible, and no two of their readings agree. */
  private async mayBeMisread(old: Box, now: Box): Promise<boolean> {
    const [olds, news] = [await this.before.readAgain(old), await this.after.readAgain(now)]
    const agree = (a: string, b: string) => slipsBetween(a, b) !== undefined || differInAnIcon(foldText(a), foldText(b))
    return [...olds, ...news].includes('') || olds.some((one) => news.some((other) => agree(one, other)))
  }

  /** Whether another old line really has the same text. Lines that look alike may still differ in a letter. */
  private async hasTwin(line: Box, text: string): Promise<boolean> {
    const [best] = this.ranks.get(line) ?? []
    for (const [other, [first]] of this.ranks) {
      if (other !== line && first?.line === best?.line && slipsBetween(text, await this.before.read(other)) === 0)
        return true
    }
    return false
  }
}

/** An icon at one end of a line may be read as a letter in one screenshot only. */
function differInAnIcon(a: string, b: string): boolean {
  const [short = '', long = ''] = [a, b].sort((one, other) => one.length - other.length)
  return long.slice(1) === short || (long.slice(0, -1) === short && !/[\dlos]$/.test(long))
}

function thumbnailsOf({ plane, lines }: ScreenText): Thumbnail[] {
  return lines.map((line) => ({
    line,
    pattern: patternOf(plane, padded(line, THUMBNAIL_MARGIN * line.height), THUMBNAIL),
  }))
}

function rank(one: Thumbnail, others: readonly Thumbnail[]): RankedLine[] {
  return others
    .map(({ line, pattern }) => ({ line, pattern, stretch: Math.abs(Math.log(lengthOf(line) / lengthOf(one.line))) }))
    .filter(({ stretch }) => stretch < Math.log(MAX_STRETCH))
    .map(({ line, pattern, stretch }) => ({
      line,
      likeness: likenessOf(one.pattern, pattern) - STRETCH_COST * stretch,
    }))
    .sort((a, b) => b.likeness - a.likeness)
}

function lengthOf({ width, height }: Box): number {
  return width / height
}
