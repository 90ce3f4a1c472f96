import { relative } from 'node:path'
import { messageOf } from '../../base/text/message-of'
import { LiveFigures } from '../adopt/live-figures'
import type { Figure } from '../content/page-reading'
import { WriteError } from '../disk/write-together'

/** What a run of `adopt` has come to so far. */
export class AdoptOutcome {
  readonly figures = new LiveFigures()
  /** Those on which something has become live. */
  readonly pages = new Set<string>()
  /** By page, the names in items that get hotspots. Without `--write`, the page does not show that. */
  readonly takenNames = new Map<string, string[]>()
  writeError: WriteError | undefined
  private readonly failures = new Set<string>()

  say({ file, line }: Figure, message: string): void {
    console.log(`${relative('.', file)}:${line}: ${message}`)
  }

  /** An image may fail in the same way for its list and for its names, which is said once. */
  fail(figure: Figure, error: unknown): void {
    const failure = JSON.stringify([figure.image, messageOf(error)])
    if (!this.failures.has(failure)) this.say(figure, messageOf(error))
    this.failures.add(failure)
    this.figures.addReason(figure.image ?? '', 'failed')
    if (error instanceof WriteError) this.writeError ??= error
  }
}
