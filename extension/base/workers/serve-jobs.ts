import { parentPort } from 'node:worker_threads'
import pLimit from 'p-limit'
import { messageOf } from '../text/message-of'
import type { Reply } from './job-worker'

/** The other end of a `JobWorker`: runs each job that arrives, `concurrency` at a time. */
export function serveJobs(run: (job: never) => Promise<unknown>, concurrency: number): void {
  const limit = pLimit(concurrency)
  const reply = (message: Reply<unknown>) => (parentPort ? parentPort.postMessage(message) : process.send?.(message))
  const serve = ({ id, job }: { id: number; job: never }) => {
    limit(() => run(job)).then(
      (result) => reply({ id, result }),
      (error: unknown) => reply({ id, error: messageOf(error) }),
    )
  }
  if (parentPort) parentPort.on('message', serve)
  // A process must not outlive its build.
  else process.on('message', serve).on('disconnect', () => process.exit())
}
