import { JobProcess, type Ending, type ProcessOptions, type Reply } from './job-process'
import { LimitError } from './limits'

export interface WorkerOptions extends ProcessOptions {
  /** A process that has work, and gives no reply for this long, is taken for dead. */
  silenceSeconds?: number
}

interface Task<Job, Result> {
  id: number
  job: Job
  /** A process has died while it ran. It now gets a new one to itself, so that a second death is its own. */
  isSuspect?: boolean
  resolve(result: Result): void
  reject(error: Error): void
}

const SILENCE_SECONDS = 60

/**
 * Runs jobs in another process, which starts with the first job. If it dies, what it was running is tried once more.
 * Pool libraries hand out work from the event loop, which Antora blocks while it converts. This sends it at once.
 */
export class JobWorker<Job, Result> {
  private process: JobProcess<Result> | undefined
  private readonly waiting: Task<Job, Result>[] = []
  private readonly sent = new Map<number, Task<Job, Result>>()
  private taskCount = 0
  private silentSeconds = 0

  constructor(private readonly options: WorkerOptions) {}

  /** Rejects with a `LimitError` if the job meets a limit. */
  run(job: Job): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ id: this.taskCount++, job, resolve, reject })
      this.send()
    })
  }

  /** Drops any jobs that are left. */
  async close(): Promise<void> {
    if (this.sent.size > 0) this.process?.kill()
    this.waiting.length = 0
    this.sent.clear()
    await this.process?.close()
  }

  private send(): void {
    for (let task; !this.isTryingSuspect() && (task = this.waiting.shift());) {
      this.process ??= this.start(task.id)
      this.process.send(task.id, task.job)
      this.sent.set(task.id, task)
    }
  }

  private isTryingSuspect(): boolean {
    const [first] = this.sent.values()
    return first?.isSuspect === true
  }

  private start(firstId: number): JobProcess<Result> {
    const { silenceSeconds = SILENCE_SECONDS } = this.options
    const process = new JobProcess<Result>(this.options, (reply) => this.settle(reply))
    this.silentSeconds = 0
    // Ticks are counted, since replies pile up unread for as long as Antora blocks the event loop.
    const clock = setInterval(() => {
      if (this.sent.size > 0 && ++this.silentSeconds > silenceSeconds)
        process.kill(`its process gave no answer for ${silenceSeconds} seconds`)
    }, 1000).unref()
    void process.ended.then((ending) => {
      clearInterval(clock)
      this.process = undefined
      this.recover(ending, firstId)
    })
    return process
  }

  private recover({ cause, limit, jobId }: Ending, firstId: number): void {
    const { concurrency = 1, limits } = this.options
    const tasks = [...this.sent.values()]
    const running = jobId === undefined ? tasks.slice(0, concurrency) : tasks.filter(({ id }) => id === jobId)
    // Earlier jobs may have left the memory full.
    const isOwnFault = ({ id }: Task<Job, Result>) => limit === 'time' || (limit === 'memory' && id === firstId)
    const failed = running.filter((task) => task.isSuspect === true || isOwnFault(task))
    for (const task of failed) task.reject(limit && limits ? new LimitError(limit, limits) : new Error(cause))
    const suspects = running.filter((task) => !failed.includes(task)).map((task) => ({ ...task, isSuspect: true }))
    this.waiting.unshift(...suspects, ...tasks.filter((task) => !running.includes(task)))
    this.sent.clear()
    this.send()
  }

  private settle(reply: Reply<Result>): void {
    const task = this.sent.get(reply.id)
    if (!task) return
    this.silentSeconds = 0
    this.sent.delete(reply.id)
    if ('error' in reply) task.reject(new Error(reply.error))
    else task.resolve(reply.result)
    this.send()
  }
}
