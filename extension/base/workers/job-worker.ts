import { Worker, type WorkerOptions } from 'node:worker_threads'

export type Reply<Result> = { id: number; result: Result } | { id: number; error: string }

interface Task<Job, Result> {
  id: number
  job: Job
  bytes: number
  resolve(result: Result): void
  reject(error: Error): void
}

/** How much input is handed over ahead. It is copied, so this bounds the memory that waiting jobs take. */
const MAX_BYTES_AHEAD = 48 * 1024 * 1024

/**
 * Runs jobs in a thread whose script calls `serveJobs`. The thread starts with the first job.
 * Pool libraries hand out work from the event loop, which Antora blocks while it converts. This sends it at once.
 */
export class JobWorker<Job, Result> {
  private worker: Worker | undefined
  private readonly waiting: Task<Job, Result>[] = []
  private readonly sent = new Map<number, Task<Job, Result>>()
  private bytesAhead = 0
  private taskCount = 0

  private secondsOnJob = 0

  /** With a time limit, the script must run its jobs one at a time. One that overruns, or kills the thread, fails alone. */
  constructor(
    private readonly script: string,
    private readonly timeLimitSeconds?: number,
    private readonly options?: WorkerOptions,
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
    await this.worker?.terminate()
  }

  private send(): void {
    for (let task; this.bytesAhead < MAX_BYTES_AHEAD && (task = this.waiting.shift());) {
      this.worker ??= this.start()
      this.worker.postMessage({ id: task.id, job: task.job })
      this.sent.set(task.id, task)
      this.bytesAhead += task.bytes
    }
  }

  private start(): Worker {
    let cause = 'its thread stopped'
    const worker = new Worker(this.script, this.options)
    const limit = this.timeLimitSeconds ?? Infinity
    // Ticks are counted, since replies pile up unread for as long as Antora blocks the event loop.
    const clock = setInterval(() => {
      if (this.sent.size === 0 || ++this.secondsOnJob <= limit) return
      cause = `it took over ${limit} seconds, and was stopped; make it smaller`
      void worker.terminate()
    }, 1000).unref()
    return worker
      .on('message', (reply: Reply<Result>) => this.settle(reply))
      .on('error', (error: Error) => (cause = error.message))
      .on('exit', () => {
        clearInterval(clock)
        this.worker = undefined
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
