import sharp from 'sharp'
import { serveJobs } from '../../../base/workers/serve-jobs'
import { makeVariants } from './make-variants'

// The encoders use one thread each, so the threads are filled with images.
sharp.concurrency(1)
sharp.cache(false)
serveJobs(makeVariants)
