import { readFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { codeVersion } from '../../base/cache/code-version'
import { cacheKey, type DiskCache } from '../../base/cache/disk-cache'
import { messageOf } from '../../base/text/message-of'
import { JobWorker } from '../../base/workers/job-worker'
import { startThread } from '../../base/workers/runners'
import type { DiagramLanguage } from '../../model/diagram'
import { whyJar, withWayOut } from './choose-engine'
import type { DrawingJob, DrawingResult } from './engines/drawing-job'
import { ENGINES } from './engines/engines'
import { PlantUmlJar } from './engines/plantuml/plantuml-jar'

const SCRIPT = join(__dirname, 'engines', 'worker.js')
const TIME_LIMIT_SECONDS = 30
/** A thread takes about as long to warm up as to draw this many, so fewer do not earn another. */
const JOBS_A_THREAD = 20
const MAX_THREADS = 4
/** PlantUML makes much short-lived garbage. */
const THREAD_OPTIONS = { resourceLimits: { maxYoungGenerationSizeMb: 128 } }

/** Gets each distinct drawing once, from the cache or else from its engine. */
export class DiagramStore {
  /** Each distinct drawing so far, and whether an engine had to be asked for it. */
  private readonly drawings = new Map<string, boolean>()
  private readonly results = new Map<string, Promise<DrawingResult>>()
  private readonly workers: JobWorker<DrawingJob, DrawingResult>[] = []
  private readonly jars = new Map<string, PlantUmlJar>()
  private jobCount = 0
  private readonly versions = new Map<DiagramLanguage, string>()
  private jarVersion: string | undefined

  constructor(
    private readonly cache: DiskCache,
    private readonly jarPath: string | undefined,
  ) {}

  get count(): number {
    return this.drawings.size
  }

  get cachedCount(): number {
    return [...this.drawings.values()].filter((isNew) => !isNew).length
  }

  /** Never rejects. */
  get(job: DrawingJob): Promise<DrawingResult> {
    const key = cacheKey(JSON.stringify(job), this.versionOf(job.language))
    const result = this.results.get(key) ?? this.draw(key, job).catch((error: unknown) => ({ fault: messageOf(error) }))
    this.results.set(key, result)
    return result
  }

  async close(): Promise<void> {
    for (const jar of this.jars.values()) jar.close()
    await Promise.all(this.workers.map((worker) => worker.close()))
  }

  private versionOf(language: DiagramLanguage): string {
    const version =
      this.versions.get(language) ?? codeVersion([SCRIPT], [...ENGINES[language].packages, '@resvg/resvg-js'])
    this.versions.set(language, version)
    return version
  }

  private async draw(key: string, job: DrawingJob): Promise<DrawingResult> {
    const note = (isNew: boolean) => job.format !== 'source' && this.drawings.set(key, isNew)
    note(false)
    /** An engine's refusal is kept too, but not a failure to get its answer. */
    const keeping = async (entry: string, make: () => Promise<DrawingResult>) => {
      const cached = this.cache.get(entry) as DrawingResult | undefined
      if (cached) return cached
      note(true)
      const result = await make()
      const isFleeting = 'svg' in result && result.remarks?.some((remark) => remark.isFleeting)
      if (!(isFleeting || 'nocache' in job.options || ENGINES[job.language].isFleeting?.(job.lines)))
        this.cache.set(entry, result)
      return result
    }
    const builtIn = whyJar(job) ?? (await keeping(key, () => this.inThread(job)))
    const { jarPath } = this
    if (!jarPath) return withWayOut(builtIn)
    // The jar takes some syntax that the built-in engine refuses.
    const isForJar = 'fault' in builtIn || builtIn.remarks?.some(({ needsJar }) => needsJar)
    if (!isForJar || job.language !== 'plantuml' || job.format === 'source') return builtIn
    return keeping(cacheKey(key, (this.jarVersion ??= cacheKey(readFileSync(jarPath)))), () =>
      this.inJar(jarPath, job),
    ).catch((error: unknown) => {
      if ('fault' in builtIn && !builtIn.needsJar) return builtIn
      throw error
    })
  }

  private async inJar(jarPath: string, job: DrawingJob): Promise<DrawingResult> {
    const format = job.format === 'png' ? 'svg' : job.format
    const jar = this.jars.get(format) ?? new PlantUmlJar(jarPath, format, TIME_LIMIT_SECONDS)
    this.jars.set(format, jar)
    const result = await jar.draw(job)
    return 'fault' in result || job.format.endsWith('txt') ? result : this.inThread({ ...job, svg: result.svg })
  }

  private inThread(job: DrawingJob): Promise<DrawingResult> {
    // V8 keeps a second core busy compiling each thread's copy of the engine.
    const threads = Math.min(Math.floor(availableParallelism() / 2) || 1, MAX_THREADS)
    const index = Math.floor(this.jobCount / (this.jobCount < JOBS_A_THREAD * threads ? JOBS_A_THREAD : 1)) % threads
    this.jobCount++
    const worker = (this.workers[index] ??= new JobWorker(
      () => startThread(SCRIPT, THREAD_OPTIONS),
      TIME_LIMIT_SECONDS,
    ))
    return worker.run(job, job.lines.length)
  }
}
