import { count } from '../../base/text/phrases'
import { isScreenshotSize } from '../content/read-names'
import { readHeader } from '../../base/images/read-header'
import { readFileSync } from 'node:fs'
import type { Figure, PageReading } from '../content/page-reading'

/** Why a figure is not live. Where several hold, the first of them counts. */
const REASONS = {
  failed: 'could not be read or written',
  repeated: 'with names that show more than once',
  crowded: 'with too much text to read',
  whole: 'with nothing but the named control',
  absent: 'with names that the image does not show',
  script: 'with names in a script that is not read',
  elsewhere: 'with names that light another figure or are turned down',
  unnamed: 'with no name near them',
}
/** The summary gives this many reasons. */
const MAX_REASONS = 4

export type Reason = keyof typeof REASONS

/** Keeps count of which figures are live, and of why the others are not. */
export class LiveFigures {
  private readonly live = new Set<string>()
  private readonly reasons = new Map<string, Set<Reason>>()

  setLive(figure: Figure | undefined): void {
    if (figure) this.live.add(keyOf(figure))
  }

  addReason(image: string, reason: Reason): void {
    this.reasons.set(image, new Set(this.reasons.get(image)).add(reason))
  }

  /** Of the figures on these pages that show an image file. A lone inline icon is no figure. */
  summarize(readings: readonly PageReading[], isWritten: boolean): string[] {
    for (const { figures, blocks } of readings) for (const { figure = -1 } of blocks) this.setLive(figures[figure])
    const all = new Map(readings.flatMap(({ figures }) => figures.map((figure) => [keyOf(figure), figure])))
    const figures = [...all].filter(
      ([key, figure]) => figure.image !== undefined && (this.live.has(key) || isPicture(figure)),
    )
    const rest = figures.filter(([key]) => !this.live.has(key)).map(([, { image = '' }]) => this.reasonOf(image))
    const live = figures.length - rest.length
    const verb = isWritten ? (live === 1 ? 'is' : 'are') : 'would be'
    const share = figures.length > 0 ? ` (${Math.round((100 * live) / figures.length)}%)` : ''
    const commonest = Object.entries(REASONS)
      .map(([reason, words]) => ({ words, times: rest.filter((own) => own === reason).length }))
      .filter(({ times }) => times > 0)
      .sort((a, b) => b.times - a.times)
      .slice(0, MAX_REASONS)
    return [
      `${live} of ${count(figures.length, 'figure')} ${verb} live${share}${rest.length > 0 ? '. Of the others:' : ''}`,
      ...commonest.map(({ words, times }) => `  ${times} ${words}`),
    ]
  }

  private reasonOf(image: string): Reason {
    return (Object.keys(REASONS) as Reason[]).find((reason) => this.reasons.get(image)?.has(reason)) ?? 'unnamed'
  }
}

/** A figure in a partial counts once, however many pages include it. */
function keyOf({ image, file, line }: Figure): string {
  return JSON.stringify([image, file, line])
}

function isPicture({ use, image = '' }: Figure): boolean {
  try {
    return use.isBlock || isScreenshotSize(readHeader(readFileSync(image)).size)
  } catch {
    return false
  }
}
