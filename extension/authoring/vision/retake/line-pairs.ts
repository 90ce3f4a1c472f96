import { padded } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import { foldText, slipsBetween } from '../ocr/compare-text'
import type { ScreenText } from '../ocr/screen-text'
import { likenessOf, patternOf } from './correlate'

const THUMBNAIL = { width: 56, height: 10 }
/** Two lines that are this alike, and that much more than any other is to either, need not be read. */
const [ALIKE, MARGIN] = [0.86, 0.08]
/** Not even for a region's own text. */
const SAME = 0.94
/** How much longer a text can be in another font. */
const MAX_STRETCH = 1.55
/** Lines that look unlike it are read too, for a text in another font. */
const MAX_READS = 14

/** A line of the old screenshot, and where it is in the new one. */
export interface BoxPair {
  from: Box
  to: Box
}

/** Which lines of two screenshots say the same: by their looks where those tell, and else by reading them. */
export class LinePairs {
  /** For each old line that has been looked for, the new lines that say the same. */
  private readonly matches = new Map<Box, Box[]>()
  private readonly confirmed = new Set<Box>()
  private readonly ranks = new Map<Box, { line: Box; likeness: number }[]>()
  private readonly repeated = new Set<Box>()

  constructor(
    readonly before: ScreenText,
    readonly after: ScreenText,
  ) {
    const [olds = [], news = []] = [before, after].map(({ plane, lines }) =>
      lines.map((line) => ({ line, pattern: patternOf(plane, padded(line, 0.08 * line.height), THUMBNAIL) })),
    )
    const rank = (one: (typeof olds)[number], others: typeof olds) =>
      others
        .map(({ line, pattern }) => ({
          line,
          pattern,
          stretch: Math.abs(Math.log(lengthOf(line) / lengthOf(one.line))),
        }))
        .filter(({ stretch }) => stretch < Math.log(MAX_STRETCH))
        .map(({ line, pattern, stretch }) => ({ line, likeness: likenessOf(one.pattern, pattern) - 0.3 * stretch }))
        .sort((a, b) => b.likeness - a.likeness)
    for (const old of olds) {
      const ranked = rank(old, news)
      const [best, next] = ranked
      const rival = rank(old, olds).find(({ line }) => line !== old.line)?.likeness ?? 0
      this.ranks.set(old.line, ranked)
      if (rival > ALIKE) this.repeated.add(old.line)
      if (best && best.likeness > ALIKE && best.likeness - Math.max(next?.likeness ?? 0, rival) > MARGIN)
        this.matches.set(old.line, [best.line])
      if (best && best.likeness > SAME && this.matches.has(old.line) && lengthOf(old.line) > 2)
        this.confirmed.add(old.line)
    }
  }

  /** Those that show once in each screenshot. */
  get anchors(): BoxPair[] {
    const pairs = [...this.matches].flatMap(([from, [to, twin]]) =>
      to && !twin && !this.isRepeated(from) ? { from, to } : [],
    )
    return pairs.filter(({ to }) => pairs.findIndex((it) => it.to === to) === pairs.findLastIndex((it) => it.to === to))
  }

  /** Undefined until it has been looked for. */
  matchesOf(line: Box): Box[] | undefined {
    return this.matches.get(line)
  }

  /** Whether the old screenshot has it twice, or the new one. */
  isRepeated(line: Box): boolean {
    return this.repeated.has(line) || (this.matches.get(line)?.length ?? 0) > 1
  }

  /** Whether an old line reads as text, rather than being an icon or a single character. */
  async isText(line: Box): Promise<boolean> {
    if (this.confirmed.has(line) && !this.before.isRead(line)) return true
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
      const isWorthIt = first ? other.likeness > first.likeness - 0.12 && found.length < 6 : reads < MAX_READS
      if (
        !this.after.isRead(other.line) &&
        (!isWorthIt || (taken.has(other.line) && other.likeness < ALIKE) || reads++ > MAX_READS)
      )
        continue
      const slips = slipsBetween(text, await this.after.read(other.line))
      if (slips !== undefined || other.likeness > 0.95) found.push({ ...other, slips: slips ?? 3 })
    }
    const fewest = Math.min(...found.map(({ slips }) => slips))
    const same = found.filter(({ slips }) => slips === fewest).map((match) => match.line)
    if (same.length > 0 || !this.matches.has(line)) this.matches.set(line, same)
    if (same.length === 1 && this.repeated.has(line) && !(await this.hasTwin(line, text))) this.repeated.delete(line)
    return this.matches.get(line) ?? []
  }

  /** Lines that look alike may differ in a letter. */
  private async hasTwin(line: Box, text: string): Promise<boolean> {
    const [best] = this.ranks.get(line) ?? []
    for (const [other, [first]] of this.ranks) {
      if (other !== line && first?.line === best?.line && slipsBetween(text, await this.before.read(other)) === 0)
        return true
    }
    return false
  }
}

function lengthOf({ width, height }: Box): number {
  return width / height
}
