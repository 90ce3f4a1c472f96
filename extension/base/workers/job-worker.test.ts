import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { ROOT, scratchDirectory, writeFiles } from '../../../test/support/site'
import { JobWorker } from './job-worker'

const SERVE_JOBS = JSON.stringify(join(ROOT, 'build', 'extension', 'base', 'workers', 'serve-jobs.js'))
const SCRIPT = `
const { existsSync, writeFileSync } = require('node:fs')
const kept = []
const once = (name, action) => existsSync(__dirname + '/' + name) || (writeFileSync(__dirname + '/' + name, ''), action())
const ACTIONS = {
  die: () => process.exit(1),
  killed: () => once('killed', () => process.kill(process.pid, 'SIGKILL')),
  stopped: () => once('stopped', () => process.kill(process.pid, 'SIGSTOP')),
  spin() { for (;;); },
  objects() { for (;;) kept.push(Array.from({ length: 1e4 }, () => ({}))) },
  buffers() { for (;;) kept.push(Buffer.alloc(1e7, 1)) },
  keep: () => (kept.push(Buffer.alloc(13e7, 1)), new Promise((resolve) => setTimeout(resolve, 300))),
  note: () => once('noted', () => undefined),
  wait: () => new Promise((resolve) => setTimeout(resolve, 200)),
}
require(${SERVE_JOBS}).serveJobs(async (job) => (await ACTIONS[job]?.(), job.toUpperCase()))`

async function outcomesOf(jobs, options) {
  const directory = scratchDirectory()
  writeFiles(directory, { 'worker.js': SCRIPT })
  const worker = new JobWorker({ script: join(directory, 'worker.js'), ...options })
  const results = await Promise.allSettled(jobs.map((job) => worker.run(job)))
  await worker.close()
  return results.map(({ value, reason }) => value ?? reason.message)
}

describe('JobWorker', () => {
  afterEach(() => vi.unstubAllEnvs())

  it('gets through long jobs while the event loop is blocked, and leaves no file', async () => {
    const directory = scratchDirectory()
    writeFiles(directory, { 'worker.js': SCRIPT })
    vi.stubEnv('TMPDIR', directory)
    const worker = new JobWorker({ script: join(directory, 'worker.js') })
    const results = ['a'.repeat(9e6), 'note'].map((job) => worker.run(job))
    const pause = new Int32Array(new SharedArrayBuffer(4))
    for (let tries = 0; tries < 300 && !existsSync(join(directory, 'noted')); tries++) Atomics.wait(pause, 0, 0, 100)
    const files = readdirSync(directory)
    await Promise.all(results)
    await worker.close()
    expect(files).toEqual(['noted', 'worker.js'])
  })

  it('works where no temporary file can be written', async () => {
    vi.stubEnv('TMPDIR', join(scratchDirectory(), 'missing'))
    expect(await outcomesOf(['a', 'b'], {})).toEqual(['A', 'B'])
  })

  it('fails a job that throws or always ends its process, and none that ran beside it', async () => {
    expect(await outcomesOf(['wait', 'die', 1, 'b'], { concurrency: 2 })).toEqual([
      'WAIT',
      'its process stopped (exit code 1)',
      expect.stringContaining('toUpperCase'),
      'B',
    ])
  })

  it.each(['killed', 'stopped'])('tries once more when its process is %s', async (job) => {
    expect(await outcomesOf(['a', job, 'b'], { silenceSeconds: 3 })).toEqual(['A', job.toUpperCase(), 'B'])
  })

  it('stops a job that overruns its time, also behind a reply that is still on its way', async () => {
    const long = 'a'.repeat(2e6)
    const [first, ...others] = await outcomesOf([long, 'spin', 'b'], { limits: { seconds: 2, megabytes: 512 } })
    expect(first).toHaveLength(long.length)
    expect(others).toEqual([expect.stringContaining('took over 2 seconds'), 'B'])
  })

  it.each(['objects', 'buffers'])('stops a job that fills the memory with %s', async (job) => {
    const outcomes = await outcomesOf(['a', job, 'b'], { limits: { seconds: 50, megabytes: 256 } })
    expect(outcomes).toEqual(['A', expect.stringContaining('needs over 256 MB'), 'B'])
  })

  it('does not blame a job for what earlier ones have left in memory', async () => {
    expect(await outcomesOf(['keep', 'keep'], { limits: { seconds: 50, megabytes: 256 } })).toEqual(['KEEP', 'KEEP'])
  })
})
