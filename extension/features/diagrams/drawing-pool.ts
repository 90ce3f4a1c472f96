import { availableParallelism, totalmem } from 'node:os'
import { join } from 'node:path'
import { JobWorker } from '../../base/workers/job-worker'
import { LimitError, type Limits } from '../../base/workers/limits'
import type { DrawingJob, DrawingResult } from './engines/drawing-job'

export const DRAWING_SCRIPT = join(__dirname, 'engines', 'worker.js')
export const DRAWING_LIMITS: Limits = { seconds: 30, megabytes: 1024 }

/** A process takes about as long to warm up as to draw this many, so fewer do not earn another. */
const JOBS_A_PROCESS = 20
const MAX_PROCESSES = 4
/** What is kept free for Antora and the encoders, when every drawing process is at its limit. */
const RESERVED_MEGABYTES = 1024
const NODE_FLAGS = [
  // PlantUML makes much short-lived garbage.
  '--max-semi-space-size=32',
  // If a source got hold of one of Node's objects through its engine, it could still make no code of it.
  '--disallow-code-generation-from-strings',
]

/** Shares diagrams out among processes, which draw one at a time, since PlantUML keeps its state in globals. */
export class DrawingPool {
  private readonly workers: JobWorker<DrawingJob, DrawingResult>[] = []
  private readonly size = countProcesses()
  private jobCount = 0

  /** A lack of memory is a result, since it would come again. A lack of time may not, so it rejects. */
  run(job: DrawingJob): Promise<DrawingResult> {
    const { jobCount, size } = this
    const index = Math.floor(jobCount / (jobCount < JOBS_A_PROCESS * size ? JOBS_A_PROCESS : 1)) % size
    this.jobCount++
    this.workers[index] ??= new JobWorker({ script: DRAWING_SCRIPT, nodeFlags: NODE_FLAGS, limits: DRAWING_LIMITS })
    return this.workers[index].run(job, job.lines.length).catch((error: unknown) => {
      if (error instanceof LimitError && error.limit === 'memory') return { fault: error.message }
      throw error
    })
  }

  async close(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.close()))
  }
}

function countProcesses(): number {
  // A container may have less than its machine.
  const megabytes = Math.min(totalmem(), process.constrainedMemory() || Infinity) / 2 ** 20
  const byMemory = (megabytes - RESERVED_MEGABYTES) / DRAWING_LIMITS.megabytes
  // V8 keeps a second core busy compiling each process's copy of the engine.
  return Math.max(1, Math.floor(Math.min(availableParallelism() / 2, byMemory, MAX_PROCESSES)))
}
