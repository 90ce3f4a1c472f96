import { spawnSync } from 'node:child_process'
import { join } from 'node:path'

export interface Run {
  seconds: number
  /** Peak resident memory, threads included. */
  megabytes: number
  /** The encoder, the diagram engines, and threads, which is where those run. */
  heavyModules: string[]
  output: string
}

export function runNode(parameters: readonly string[]): Run {
  const start = performance.now()
  const { status, output } = spawnSync(
    process.execPath,
    ['--require', join(__dirname, 'report-usage.cjs'), ...parameters],
    {
      encoding: 'utf8',
      maxBuffer: Infinity,
      stdio: ['ignore', 'pipe', 'inherit', 'pipe'],
    },
  )
  if (status !== 0) throw new Error(`node ${parameters.join(' ')} failed:\n${output[1] ?? ''}`)
  const usage = JSON.parse(output[3] ?? '') as Pick<Run, 'megabytes' | 'heavyModules'>
  return { seconds: (performance.now() - start) / 1000, ...usage, output: output[1] ?? '' }
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN
}
