import { readFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { codeVersion } from '../../base/cache/code-version'
import { cacheKey, type DiskCache } from '../../base/cache/disk-cache'
import { messageOf } from '../../base/text/message-of'
import { JobWorker } from '../../base/workers/job-worker'
import type { DrawingJob, DrawingResult } from './engines/drawing-job'
import { PlantUmlJar } from './engines/plantuml-jar'

const SCRIPT = join(__dirname, 'engines', 'worker.js')
const TIME_LIMIT_SECONDS = 30
/** A thread takes about as long to warm up as to draw this many, so fewer do not earn another. */
const JOBS_A_THREAD = 20
const MAX_THREADS = 4
const ENGINE_PACKAGES = ['@plantuml/core', '@viz-js/viz', '@resvg/resvg-js']

/** Gets each distinct drawing once, from the cache or else from its engine. */
export class DiagramStore {
  cachedCount = 0
  private readonly results = new Map<string, Promise<DrawingResult>>()
  private readonly workers: JobWorker<DrawingJob, DrawingResult>[] = []
  private readonly jars = new Map<string, PlantUmlJar>()
  private jobCount = 0
  private versions: { engines: string; jar?: string } | undefined

  constructor(
    private readonly cache: DiskCache,
    private readonly jarPath: string | undefined,
  ) {}

  get count(): number {
    return this.results.size
  }

  /** Never rejects. */
  get(job: DrawingJob): Promise<DrawingResult> {
    const key = cacheKey(
      JSON.stringify(job),
      (this.versions ??= { engines: codeVersion([SCRIPT], ENGINE_PACKAGES) }).engines,
    )
    const result = this.results.get(key) ?? this.draw(key, job).catch((error: unknown) => ({ fault: messageOf(error) }))
    this.results.set(key, result)
    return result
  }

  async close(): Promise<void> {
    for (const jar of this.jars.values()) jar.close()
    await Promise.all(this.workers.map((worker) => worker.close()))
  }

  private async draw(key: string, job: DrawingJob): Promise<DrawingResult> {
    const builtIn = whyJar(job) ?? (await this.cached(key, () => this.inThread(job)))
    if (!('needsJar' in builtIn)) return builtIn
    const { jarPath, versions } = this
    if (!jarPath || !versions) {
      return {
        ...builtIn,
        fault: `${builtIn.fault}; install Java, and set diagrams.plantuml_jar in the playbook to a plantuml.jar`,
      }
    }
    return this.cached(cacheKey(key, (versions.jar ??= cacheKey(readFileSync(jarPath)))), async () => {
      const format = job.format === 'png' ? 'svg' : job.format
      const jar = this.jars.get(format) ?? new PlantUmlJar(jarPath, format, TIME_LIMIT_SECONDS)
      this.jars.set(format, jar)
      const result = await jar.draw(job)
      return 'fault' in result || job.format.endsWith('txt') ? result : this.inThread({ ...job, svg: result.svg })
    })
  }

  /** An engine's refusal is kept too, but not a failure to get its answer. */
  private async cached(key: string, make: () => Promise<DrawingResult>): Promise<DrawingResult> {
    const cached = this.cache.get(key) as DrawingResult | undefined
    if (cached && !('needsJar' in cached)) this.cachedCount++
    const result = cached ?? (await make())
    if (!cached) this.cache.set(key, result)
    return result
  }

  private inThread(job: DrawingJob): Promise<DrawingResult> {
    // V8 keeps a second core busy compiling each thread's copy of the engine.
    const threads = Math.min(Math.floor(availableParallelism() / 2) || 1, MAX_THREADS)
    const index = Math.floor(this.jobCount / (this.jobCount < JOBS_A_THREAD * threads ? JOBS_A_THREAD : 1)) % threads
    this.jobCount++
    const worker = (this.workers[index] ??= new JobWorker(SCRIPT, TIME_LIMIT_SECONDS))
    return worker.run(job, job.lines.length)
  }
}

function whyJar({ language, format, lines }: DrawingJob): DrawingResult | undefined {
  if (language !== 'plantuml') return undefined
  if (format.endsWith('txt')) return { fault: `the built-in PlantUML has no ${format} output`, needsJar: true }
  const lineIndex = lines.findIndex((line) => line.startsWith('!include <'))
  if (lineIndex < 0) return undefined
  return { fault: 'the built-in PlantUML lacks the standard library', lineIndex, needsJar: true }
}
