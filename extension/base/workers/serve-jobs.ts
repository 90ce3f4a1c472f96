import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import pLimit from 'p-limit'
import { messageOf } from '../text/message-of'
import type { Reply, Terms } from './job-process'
import { unpack, type Parcel } from './spool'
import type { Watch } from './watchdog'

/** The other end of a `JobWorker`: runs each job that arrives, on the terms that the process was started with. */
export function serveJobs(run: (job: never) => Promise<unknown>): void {
  const { concurrency = 1, limits } = JSON.parse(process.argv[2] ?? '{}') as Terms
  const inTurn = pLimit(concurrency)
  const current = new Int32Array(new SharedArrayBuffer(4)).fill(-1)
  if (limits) new Worker(join(__dirname, 'watchdog.js'), { workerData: { ...limits, current } satisfies Watch }).unref()

  async function answer(id: number, parcel: Parcel): Promise<void> {
    Atomics.store(current, 0, id)
    const reply: Reply<unknown> = await run(unpack(parcel) as never).then(
      (result) => ({ id, result }),
      (error: unknown) => ({ id, error: messageOf(error) }),
    )
    process.send?.(reply)
    Atomics.store(current, 0, -1)
    // A long reply leaves in pieces, and only while the event loop turns.
    await new Promise(setImmediate)
  }

  process.on('message', ({ id, parcel }: { id: number; parcel: Parcel }) => void inTurn(answer, id, parcel))
  // A process must not outlive its build.
  process.on('disconnect', () => process.exit())
}
