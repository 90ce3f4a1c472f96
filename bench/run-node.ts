import { spawnSync } from 'node:child_process'
import { join } from 'node:path'

export interface Run {
  seconds: number
  /** Peak resident memory, threads included. */
  megabytes: number
  output: string
}

export function runNode(parameters: readonly string[]): Run {
  const start = performance.now()
  const { status, output } = spawnSync(
    process.execPath,
    ['--require', join(__dirname, 'report-memory.cjs'), ...parameters],
    {
      encoding: 'utf8',
      maxBuffer: Infinity,
      stdio: ['ignore', 'pipe', 'inherit', 'pipe'],
    },
  )
  if (status !== 0) throw new Error(`node ${parameters.join(' ')} failed:\n${output[1] ?? ''}`)
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(output[3]) / 1024, output: output[1] ?? '' }
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN
}
