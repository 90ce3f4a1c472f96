import { availableParallelism } from 'node:os'
import sharp from 'sharp'
import { serveJobs } from '../../../base/workers/serve-jobs'
import { makeVariants } from './make-variants'

/** sharp works in libuv's threads, of which there are four unless the environment says otherwise. */
const THREADS = Number(process.env.UV_THREADPOOL_SIZE) || 4

// The encoders use one core each, so the cores are filled with images, and two more to cover the gaps.
sharp.concurrency(1)
sharp.cache(false)
serveJobs(makeVariants, Math.min(availableParallelism() + 2, THREADS))
