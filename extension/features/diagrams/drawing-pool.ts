import { availableParallelism, totalmem } from 'node:os'
import { join } from 'node:path'
import { JobWorker } from '../../base/workers/job-worker'
import { LimitError, type Limits } from '../../base/workers/limits'
import { pickWorker } from '../../base/workers/pick-worker'
import type { DrawingJob, DrawingResult } from './engines/drawing-job'
import { ENGINES } from './engines/engines'

export const DRAWING_SCRIPT = join(__dirname, 'engines', 'worker.js')
export const DRAWING_LIMITS: Limits = { seconds: 30, megabytes: 1024 }

const CORES = availableParallelism()
/**
 * In plain diagrams: less work does not earn another process. Each takes as long to warm up as to draw some twenty, and
 * V8 keeps a second core busy compiling for it. So on two cores, a second process pays off much later.
 */
const WORK_A_PROCESS = CORES > 2 ? 20 : 100
/** In such diagrams: one of an engine that does not say. */
const LIGHT_WORK = 0.25
const MAX_PROCESSES = 4
/** What is kept free for Antora and the encoders, when every drawing process is at its limit. */
const RESERVED_MEGABYTES = 1024
const NODE_FLAGS = [
  // PlantUML makes much short-lived garbage.
  '--max-semi-space-size=32',
  // In kilobytes, of the 8 MB that systems give. PlantUML needs about 500 bytes for each character of a quoted name.
  '--stack-size=6000',
  // If a source got hold of one of Node's objects through its engine, it could still make no code of it.
  '--disallow-code-generation-from-strings',
]

/** Shares diagrams out among processes, which draw one at a time, since PlantUML keeps its state in globals. */
export class DrawingPool {
  private readonly drawers = Array.from({ length: countProcesses() }, () => ({
    worker: new JobWorker<DrawingJob, DrawingResult>({
      script: DRAWING_SCRIPT,
      nodeFlags: NODE_FLAGS,
      limits: DRAWING_LIMITS,
    }),
    work: 0,
  }))

  /** A lack of memory is a result, since it would come again. A lack of time may not, so it rejects. */
  run(job: DrawingJob): Promise<DrawingResult> {
    const drawer = pickWorker(this.drawers, WORK_A_PROCESS)
    drawer.work += ENGINES[job.language].workOf?.(job.lines) ?? LIGHT_WORK
    return drawer.worker.run(job).catch((error: unknown) => {
      if (error instanceof LimitError && error.limit === 'memory') return { fault: error.message }
      throw error
    })
  }

  async close(): Promise<void> {
    await Promise.all(this.drawers.map(({ worker }) => worker.close()))
  }
}

function countProcesses(): number {
  // A container may have less than its machine.
  const megabytes = Math.min(totalmem(), process.constrainedMemory() || Infinity) / 2 ** 20
  const byMemory = (megabytes - RESERVED_MEGABYTES) / DRAWING_LIMITS.megabytes
  return Math.max(1, Math.floor(Math.min(CORES, Math.max(2, CORES / 2), byMemory, MAX_PROCESSES)))
}
