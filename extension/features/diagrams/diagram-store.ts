import { readFileSync } from 'node:fs'
import { codeVersion } from '../../base/cache/code-version'
import { cacheKey, type DiskCache } from '../../base/cache/disk-cache'
import { messageOf } from '../../base/text/message-of'
import type { DiagramLanguage } from '../../model/diagram'
import { whyJar, withWayOut } from './choose-engine'
import { DRAWING_LIMITS, DRAWING_SCRIPT, DrawingPool } from './drawing-pool'
import type { DrawingJob, DrawingResult } from './engines/drawing-job'
import { ENGINES } from './engines/engines'
import { packageOfIcons } from './engines/mermaid/packages'
import { PlantUmlJar } from './engines/plantuml/plantuml-jar'

/** What the playbook gives to the engines. */
export interface DrawingSetUp {
  plantUmlJar?: string
  icons: readonly string[]
}

/** Gets each distinct drawing once, from the cache or else from its engine. */
export class DiagramStore {
  /** Each distinct drawing so far, and whether an engine had to be asked for it. */
  private readonly drawings = new Map<string, boolean>()
  private readonly results = new Map<string, Promise<DrawingResult>>()
  private readonly pool = new DrawingPool()
  private readonly jars = new Map<string, PlantUmlJar>()
  private readonly versions = new Map<DiagramLanguage, string>()
  private jarVersion: string | undefined

  constructor(
    private readonly cache: DiskCache,
    private readonly setUp: DrawingSetUp,
  ) {}

  get count(): number {
    return this.drawings.size
  }

  get cachedCount(): number {
    return [...this.drawings.values()].filter((isNew) => !isNew).length
  }

  /** Never rejects. */
  get(own: DrawingJob): Promise<DrawingResult> {
    const job = own.language === 'mermaid' ? { ...own, icons: this.setUp.icons } : own
    const key = cacheKey(JSON.stringify(job), this.versionOf(job))
    return this.results.getOrInsertComputed(key, () =>
      this.draw(key, job).catch((error: unknown) => ({ fault: messageOf(error) })),
    )
  }

  async close(): Promise<void> {
    for (const jar of this.jars.values()) jar.close()
    await this.pool.close()
  }

  private versionOf({ language, icons = [] }: DrawingJob): string {
    const packages = [...ENGINES[language].packages, ...icons.map(packageOfIcons), '@resvg/resvg-js']
    return this.versions.getOrInsertComputed(language, () => codeVersion([DRAWING_SCRIPT], packages))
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
    const builtIn = whyJar(job) ?? (await keeping(key, () => this.pool.run(job)))
    const jarPath = this.setUp.plantUmlJar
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
    const jar = this.jars.getOrInsertComputed(format, () => new PlantUmlJar(jarPath, format, DRAWING_LIMITS))
    const result = await jar.draw(job)
    return 'fault' in result || job.format.endsWith('txt') ? result : this.pool.run({ ...job, svg: result.svg })
  }
}
