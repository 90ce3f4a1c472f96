import { join } from 'node:path'
import { expect, it } from 'vitest'
import { ROOT, scratchDirectory, writeFiles } from '../../../test/support/site'
import { JobWorker } from './job-worker'
import { startProcess, startThread } from './runners'

it.each([
  ['thread', startThread],
  ['process', startProcess],
])('JobWorker fails the jobs of a %s that dies, and runs the next in a new one', async (_, start) => {
  const directory = scratchDirectory()
  const serveJobs = JSON.stringify(join(ROOT, 'build', 'extension', 'base', 'workers', 'serve-jobs.js'))
  writeFiles(directory, {
    'worker.js': `require(${serveJobs}).serveJobs(async (job) => (job === 'die' ? process.exit(1) : job.toUpperCase()), 1)`,
  })
  const worker = new JobWorker(() => start(join(directory, 'worker.js'), {}, []))
  const results = await Promise.allSettled(['a', 'die', 1, 'b'].map((job) => worker.run(job, 1e9)))
  await worker.close()
  expect(results.map(({ value, reason }) => value ?? reason.message)).toEqual([
    'A',
    'its worker stopped',
    expect.stringContaining('toUpperCase'),
    'B',
  ])
})

it('JobWorker stops a job that overruns its time, and still runs those that were sent with it', async () => {
  const directory = scratchDirectory()
  const serveJobs = JSON.stringify(join(ROOT, 'build', 'extension', 'base', 'workers', 'serve-jobs.js'))
  writeFiles(directory, {
    'worker.js': `require(${serveJobs}).serveJobs(async (job) => { while (job === 'spin'); return job }, 1)`,
  })
  const worker = new JobWorker(() => startThread(join(directory, 'worker.js')), 2)
  const results = await Promise.allSettled(['a', 'spin', 'b'].map((job) => worker.run(job, 1)))
  await worker.close()
  expect(results.map(({ value, reason }) => value ?? reason.message)).toEqual([
    'a',
    expect.stringContaining('over 2 seconds'),
    'b',
  ])
})
