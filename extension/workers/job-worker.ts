import { Worker } from 'node:worker_threads'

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

  constructor(private readonly script: string) {}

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
    return new Worker(this.script)
      .on('message', (reply: Reply<Result>) => this.settle(reply))
      .on('error', (error: Error) => (cause = error.message))
      .on('exit', () => {
        // Jobs that are still waiting get a new thread.
        this.worker = undefined
        for (const id of [...this.sent.keys()]) this.settle({ id, error: cause })
      })
  }

  private settle(reply: Reply<Result>): void {
    const task = this.sent.get(reply.id)
    if (!task) return
    this.sent.delete(reply.id)
    this.bytesAhead -= task.bytes
    if ('error' in reply) task.reject(new Error(reply.error))
    else task.resolve(reply.result)
    this.send()
  }
}
