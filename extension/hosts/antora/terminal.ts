import type { Logger, Playbook } from './types'

/** Work that ends sooner needs no progress. */
const PATIENCE_MS = 500
/** Without a terminal, a build that has run this long says why. */
const LONG_BUILD_MS = 10_000
const CLEAR_LINE = '\r\x1b[K'

/** Tells the user of long work. Where there is no terminal, standard output may be JSON, so that is left alone. */
export class Terminal {
  private readonly isWatched: boolean
  private owesExplanation: boolean

  constructor(
    { runtime, env }: Playbook,
    private readonly logger: Logger,
    private readonly cacheDirectory: string,
  ) {
    this.isWatched = !runtime.quiet && (env.IS_TTY ?? String(process.stdout.isTTY)) === 'true'
    this.owesExplanation = !runtime.quiet && !this.isWatched
  }

  async waitFor(label: string, tasks: readonly Promise<void>[]): Promise<void> {
    const showFrom = performance.now() + PATIENCE_MS
    let done = 0
    const write = (text: string) => {
      if (this.isWatched && performance.now() > showFrom) process.stdout.write(CLEAR_LINE + text)
    }
    const explain = () => {
      if (!this.owesExplanation) return
      this.owesExplanation = false
      const advice = `This is done once if you keep ${this.cacheDirectory} between builds; --cache-dir moves it.`
      // The log would hide it at level info, and might fail the build at level warn.
      process.stderr.write(`antora-figures: ${label}: ${done} of ${tasks.length} so far. ${advice}\n`)
    }
    const timer = setTimeout(explain, Math.max(PATIENCE_MS, LONG_BUILD_MS - performance.now()))
    await Promise.all(tasks.map((task) => task.then(() => write(`${label}: ${++done} of ${tasks.length}`))))
    clearTimeout(timer)
    write('')
  }

  conclude(line: string): void {
    if (this.isWatched) process.stdout.write(`antora-figures: ${line}\n`)
    else this.logger.info({}, line)
  }
}
