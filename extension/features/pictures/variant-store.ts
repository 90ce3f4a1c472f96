import { codeVersion } from '../../base/cache/code-version'
import { cacheKey, hashOf, type DiskCache } from '../../base/cache/disk-cache'
import { messageOf } from '../../base/text/message-of'
import type { ImageFile } from '../../model/image'
import { ENCODER_SCRIPT, EncoderPool } from './encoder-pool'
import type { EncodedVariant, Outcome, Recipe, Variant, VariantJob } from './variant'
import { whyNotDecoded } from './why-unencoded'

export interface StoredImage {
  originalBytes: number
  isCached: boolean
  /** It is a crop or an inset. */
  isPart: boolean
  outcome: Outcome
}

/**
 * Gets the variants of each image once, from the cache or else from the encoder. Their contents stay in the cache until
 * they are published, so a large site does not hold them all in memory.
 */
export class VariantStore {
  /** What went wrong with the encoder itself, and not with an image. */
  readonly errors = new Set<string>()
  /** One for each image that is being encoded. They never reject. */
  readonly pending: Promise<void>[] = []
  private readonly images = new Map<string, StoredImage>()
  /** What made each variant, by its name. */
  private readonly jobs = new Map<string, VariantJob>()
  private readonly encoders = new EncoderPool()
  private encoderVersion: string | undefined

  constructor(private readonly cache: DiskCache) {}

  /** Starts the work on first call. The outcome is complete once all of `pending` have settled. */
  get(file: ImageFile, recipe: Recipe): Outcome {
    const { contents, format, isReoriented, size, changes = [] } = file
    const fault = whyNotDecoded(file)
    if (!size || fault !== undefined) return { variants: [], fault }
    const id = `${hashOf(contents)} ${JSON.stringify([recipe, changes])}`
    let image = this.images.get(id)
    if (!image) {
      const key = cacheKey(id, (this.encoderVersion ??= codeVersion([ENCODER_SCRIPT], ['sharp'])))
      const job = { contents, format, isReoriented, size, changes, recipe }
      const cached = this.readCached(key, job)
      image = {
        originalBytes: contents.length,
        isCached: cached !== undefined,
        isPart: changes.length > 0,
        outcome: cached ?? { variants: [] },
      }
      this.images.set(id, image)
      if (!cached) this.pending.push(this.encode(key, image, job))
    }
    return image.outcome
  }

  /** If its file in the cache has been damaged or deleted meanwhile, the variant is made again. */
  async contentsOf({ name, format, width }: Variant): Promise<Uint8Array> {
    const cached = this.cache.get(keyOf(name)) as Uint8Array | undefined
    if (cached) return cached
    const job = this.jobs.get(name)
    // Not by its name, since another processor may have made the first one, with slightly other bytes.
    const again = job && (await this.make(job)).variants.find((it) => it.format === format && it.width === width)
    if (!again) throw new Error(`the variant ${name} is no longer in ${this.cache.directory}; build the site again`)
    return again.contents
  }

  all(): StoredImage[] {
    return [...this.images.values()]
  }

  close(): Promise<void> {
    return this.encoders.close()
  }

  private readCached(key: string, job: VariantJob): Outcome | undefined {
    const cached = this.cache.get(key) as Outcome | undefined
    if (!cached?.variants.every(({ name }) => this.cache.has(keyOf(name)))) return undefined
    for (const { name } of cached.variants) this.jobs.set(name, job)
    return cached
  }

  private async encode(key: string, image: StoredImage, job: VariantJob): Promise<void> {
    try {
      const { variants, fault } = await this.make(job)
      image.outcome = {
        variants: variants.map(({ format, width, name, bytes }) => ({ format, width, name, bytes })),
        fault,
      }
      this.cache.set(key, image.outcome)
    } catch (error) {
      this.errors.add(messageOf(error))
    }
  }

  private async make(job: VariantJob): Promise<Outcome<EncodedVariant>> {
    const outcome = await this.encoders.run(job)
    for (const { name, contents } of outcome.variants) {
      this.jobs.set(name, job)
      this.cache.set(keyOf(name), contents)
    }
    return outcome
  }
}

/** A name is made from the contents, so it needs no version. */
function keyOf(name: string): string {
  return cacheKey('variant', name)
}
