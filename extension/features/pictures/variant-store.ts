import { codeVersion } from '../../base/cache/code-version'
import { cacheKey, hashOf, type DiskCache } from '../../base/cache/disk-cache'
import { messageOf } from '../../base/text/message-of'
import type { ImageFile } from '../../model/image'
import { ENCODER_SCRIPT, EncoderPool } from './encoder-pool'
import type { Outcome, Recipe, VariantJob } from './variant'
import { whyNotDecoded } from './why-unencoded'

export interface StoredImage {
  originalBytes: number
  isCached: boolean
  /** It is a crop or an inset. */
  isPart: boolean
  outcome: Outcome
}

/** Gets the variants of each image once, from the cache or else from the encoder. */
export class VariantStore {
  /** What went wrong with the encoder itself, and not with an image. */
  readonly errors = new Set<string>()
  /** One for each image that is being encoded. They never reject. */
  readonly pending: Promise<void>[] = []
  private readonly images = new Map<string, StoredImage>()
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
      const cached = this.cache.get(key) as Outcome | undefined
      image = {
        originalBytes: contents.length,
        isCached: cached !== undefined,
        isPart: changes.length > 0,
        outcome: cached ?? { variants: [] },
      }
      this.images.set(id, image)
      if (!cached) this.pending.push(this.encode(key, image, { contents, format, isReoriented, size, changes, recipe }))
    }
    return image.outcome
  }

  all(): StoredImage[] {
    return [...this.images.values()]
  }

  close(): Promise<void> {
    return this.encoders.close()
  }

  private async encode(key: string, image: StoredImage, job: VariantJob): Promise<void> {
    try {
      image.outcome = await this.encoders.run(job)
      this.cache.set(key, image.outcome)
    } catch (error) {
      this.errors.add(messageOf(error))
    }
  }
}
