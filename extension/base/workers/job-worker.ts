import type { Runner } from './runners'

export type Reply<Result> = { id: number; result: Result } | { id: number; error: string }

interface Task<Job, Result> {
  id: number
  job: Job
  bytes: number
  resolve(result: Result): void
  reject(error: Error): void
}

/** How much input is handed over ahead. It is copied, so this bounds the memory that waiting jobs take. */
const MAX_BYTES_AHEAD = 8 * 1024 * 1024

/**
 * Runs jobs in a thread or a process whose script calls `serveJobs`. It starts with the first job.
 * Pool libraries hand out work from the event loop, which Antora blocks while it converts. This sends it at once,
 * though a process reads no more than its pipe holds until that loop runs again.
 */
export class JobWorker<Job, Result> {
  private runner: Runner | undefined
  private readonly waiting: Task<Job, Result>[] = []
  private readonly sent = new Map<number, Task<Job, Result>>()
  private bytesAhead = 0
  private taskCount = 0

  private secondsOnJob = 0

  /** With a time limit, the script must run its jobs one at a time. One that overruns, or kills the thread, fails alone. */
  constructor(
    private readonly startRunner: () => Runner,
    private readonly timeLimitSeconds?: number,
  ) {}

  run(job: Job, bytes: number): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ id: this.taskCount++, job, bytes, resolve, reject })
      this.send()
    })
  }

  /** Drops any jobs that are left. */
  async close(): Promise<void> {
    this.waiting.length = 0
    this.sent.clear()
    const { runner } = this
    runner?.stop()
    if (runner) await new Promise((exited) => runner.events.once('exit', exited))
  }

  private send(): void {
    for (let task; this.bytesAhead < MAX_BYTES_AHEAD && (task = this.waiting.shift());) {
      this.runner ??= this.start()
      this.runner.send({ id: task.id, job: task.job })
      this.sent.set(task.id, task)
      this.bytesAhead += task.bytes
    }
  }

  private start(): Runner {
    let cause = 'its worker stopped'
    const runner = this.startRunner()
    const limit = this.timeLimitSeconds ?? Infinity
    // Ticks are counted, since replies pile up unread for as long as Antora blocks the event loop.
    const clock = setInterval(() => {
      if (this.sent.size === 0 || ++this.secondsOnJob <= limit) return
      cause = `it took over ${limit} seconds, and was stopped; make it smaller`
      runner.stop()
    }, 1000).unref()
    runner.events
      .on('message', (reply: Reply<Result>) => this.settle(reply))
      .on('error', (error: Error) => (cause = error.message))
      .on('exit', () => {
        clearInterval(clock)
        this.runner = undefined
        const tasks = [...this.sent.values()]
        const unstarted = limit === Infinity ? [] : tasks.splice(1)
        for (const { id, bytes } of unstarted) {
          this.sent.delete(id)
          this.bytesAhead -= bytes
        }
        // Jobs that are waiting get a new thread.
        this.waiting.unshift(...unstarted)
        for (const { id } of tasks) this.settle({ id, error: cause })
      })
    return runner
  }

  private settle(reply: Reply<Result>): void {
    const task = this.sent.get(reply.id)
    if (!task) return
    this.secondsOnJob = 0
    this.sent.delete(reply.id)
    this.bytesAhead -= task.bytes
    if ('error' in reply) task.reject(new Error(reply.error))
    else task.resolve(reply.result)
    this.send()
  }
}
