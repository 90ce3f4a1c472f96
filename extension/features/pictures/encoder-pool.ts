import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { JobWorker } from '../../base/workers/job-worker'
import { pickWorker } from '../../base/workers/pick-worker'
import type { EncodedVariant, Outcome, VariantJob } from './variant'

export const ENCODER_SCRIPT = join(__dirname, 'encode', 'worker.js')

/** sharp works in Node's pool of four threads, and one JavaScript thread keeps about that many busy. */
const CORES_A_PROCESS = 4
/** Less work than this does not earn another process. */
const PIXELS_A_PROCESS = 10e6
/** Without these, glibc keeps each thread's freed images, which is hundreds of megabytes. */
const MEMORY_SETTINGS = { MALLOC_ARENA_MAX: '1', MALLOC_MMAP_THRESHOLD_: '4000000', MALLOC_TRIM_THRESHOLD_: '16000000' }
/** Pixels are freed only when their small handles are collected, and a small heap has that done often. */
const NODE_FLAGS = ['--max-semi-space-size=1']

/** Shares images out among as many processes as fill the machine's cores. */
export class EncoderPool {
  private readonly encoders: { worker: JobWorker<VariantJob, Outcome<EncodedVariant>>; work: number }[]

  constructor(cores = availableParallelism()) {
    const count = Math.ceil(cores / CORES_A_PROCESS)
    const concurrency = Math.ceil(cores / count)
    const env = { ...MEMORY_SETTINGS, UV_THREADPOOL_SIZE: String(concurrency) }
    const options = { script: ENCODER_SCRIPT, env, nodeFlags: NODE_FLAGS, concurrency }
    this.encoders = Array.from({ length: count }, () => ({ worker: new JobWorker(options), work: 0 }))
  }

  run(job: VariantJob): Promise<Outcome<EncodedVariant>> {
    const encoder = pickWorker(this.encoders, PIXELS_A_PROCESS)
    encoder.work += job.size.width * job.size.height
    return encoder.worker.run(job)
  }

  async close(): Promise<void> {
    await Promise.all(this.encoders.map(({ worker }) => worker.close()))
  }
}
