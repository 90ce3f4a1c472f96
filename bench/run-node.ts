import { spawnSync } from 'node:child_process'
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export interface Run {
  seconds: number
  /** The peaks of resident memory of the process and of those that it starts, added up. */
  megabytes: number
  /** The encoder, the diagram engines, and threads, which is where the engines run. */
  heavyModules: string[]
  output: string
}

export function runNode(parameters: readonly string[], env: Readonly<Record<string, string>> = {}): Run {
  const BENCH_USAGE_FILE = join(tmpdir(), `antora-figures-usage-${process.pid}`)
  const NODE_OPTIONS = `--require ${JSON.stringify(join(__dirname, 'report-usage.cjs'))}`
  writeFileSync(BENCH_USAGE_FILE, '')
  const start = performance.now()
  const { status, stdout } = spawnSync(process.execPath, parameters, {
    encoding: 'utf8',
    env: { ...process.env, ...env, BENCH_USAGE_FILE, NODE_OPTIONS },
    maxBuffer: Infinity,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const seconds = (performance.now() - start) / 1000
  const lines = readFileSync(BENCH_USAGE_FILE, 'utf8').trim().split('\n')
  rmSync(BENCH_USAGE_FILE)
  if (status !== 0) throw new Error(`node ${parameters.join(' ')} failed:\n${stdout}`)
  const usages = lines.map((line) => JSON.parse(line) as Pick<Run, 'megabytes' | 'heavyModules'>)
  const megabytes = usages.reduce((sum, usage) => sum + usage.megabytes, 0)
  return { seconds, megabytes, heavyModules: usages.flatMap((usage) => usage.heavyModules), output: stdout }
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN
}
