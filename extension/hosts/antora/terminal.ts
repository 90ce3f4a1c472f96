import type { Logger, Playbook } from './types'

/** Work that ends sooner needs no progress. */
const PATIENCE_MS = 500
const CLEAR_LINE = '\r\x1b[K'

/** Tells the user of long work. Where there is no terminal, standard output may be JSON, so only the log is used. */
export class Terminal {
  private readonly isWatched: boolean

  constructor(
    { runtime, env }: Playbook,
    private readonly logger: Logger,
  ) {
    this.isWatched = !runtime.quiet && (env.IS_TTY ?? String(process.stdout.isTTY)) === 'true'
  }

  async waitFor(label: string, tasks: readonly Promise<void>[]): Promise<void> {
    const showFrom = performance.now() + PATIENCE_MS
    let done = 0
    const write = (text: string) => {
      if (this.isWatched && performance.now() > showFrom) process.stdout.write(CLEAR_LINE + text)
    }
    await Promise.all(tasks.map((task) => task.then(() => write(`${label}: ${++done} of ${tasks.length}`))))
    write('')
  }

  conclude(line: string): void {
    if (this.isWatched) process.stdout.write(`antora-figures: ${line}\n`)
    else this.logger.info({}, line)
  }
}
