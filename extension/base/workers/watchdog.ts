// A thread that ends its process at a limit. The job cannot do that, since it may never come back to the event loop.
import { writeSync } from 'node:fs'
import { workerData } from 'node:worker_threads'
import { lastWords, type Limit, type Limits } from './limits'

export interface Watch extends Limits {
  /** Holds the ID of the job that is running, or -1. */
  current: Int32Array
}

/** In this time, a process can fill some 30 MB. */
const TICK_MS = 20
/** A longer pause is a build that was suspended, which is not the job's fault. */
const MAX_TICK_MS = 1000

const { seconds, megabytes, current } = workerData as Watch
const parent = process.ppid
let watched = -1
let elapsed = 0
let lastTick = performance.now()

function stop(limit?: Limit): void {
  if (limit) writeSync(2, lastWords(limit, watched))
  process.kill(process.pid, 'SIGKILL')
}

setInterval(() => {
  const now = performance.now()
  const jobId = Atomics.load(current, 0)
  elapsed = jobId === watched ? elapsed + Math.min(now - lastTick, MAX_TICK_MS) : 0
  watched = jobId
  lastTick = now
  if (jobId < 0) return
  if (process.ppid !== parent) stop()
  else if (process.memoryUsage.rss() > megabytes * 2 ** 20) stop('memory')
  else if (elapsed > seconds * 1000) stop('time')
}, TICK_MS)
