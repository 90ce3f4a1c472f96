import { readdir, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { cacheKey, type DiskCache } from '../../base/cache/disk-cache'
import { mediaTypeOf } from '../../base/images/media-type'
import type { Picture } from '../../features/pictures/plan/picture'
import { exactOrderOf, ordersOf } from '../../features/pictures/plan/plan-cut'
import { planPicture } from '../../features/pictures/plan/plan-picture'
import type { Variants } from '../../features/pictures/render/variants'
import { summarize } from '../../features/pictures/summarize'
import type { Variant } from '../../features/pictures/variant'
import { VariantStore } from '../../features/pictures/variant-store'
import type { ReportFault } from '../../model/fault'
import type { FindImage } from '../../model/image'
import type { ImageUse, PageDescription } from '../../model/page'
import { urlFrom } from './find-image'
import type { Terminal } from './terminal'
import type { ContentFile, Logger, SiteCatalog } from './types'

/** Outside every component, so that equal images share their variants. */
const DIRECTORY = '_figures'
const OWN_NAME = /^[\da-f]{16}(?:-\d+)?\.(?:webp|avif|svg)$/

type LinkedFile = Variant | { name: string; format: 'svg'; contents: Buffer }

/** The variants of a whole site: ordered during conversion, awaited after it, and published if a page links them. */
export class SitePictures {
  readonly planned = new Map<ImageUse, Picture>()
  private readonly store: VariantStore
  private readonly linked = new Map<string, LinkedFile>()
  private readonly reported = new WeakSet<Buffer>()

  constructor(cache: DiskCache) {
    this.store = new VariantStore(cache)
  }

  /** Plans each of a page's images, and starts on its variants. A diagram has none, and is planned once it is drawn. */
  order({ images, diagrams, faults }: PageDescription, findImage: FindImage): void {
    const placeholders = new Set(diagrams.map(({ placeholder }) => placeholder))
    for (const image of images) {
      if (placeholders.has(image.target)) continue
      const picture = planPicture(image, findImage, (message, location) => faults.push({ message, location }))
      if (!picture) continue
      this.planned.set(image, picture)
      for (const { file, recipe } of ordersOf(picture)) this.store.get(file, recipe)
    }
  }

  async finishEncoding(terminal: Terminal, logger: Logger): Promise<void> {
    await terminal.waitFor('Encoding images', this.store.pending)
    await this.close()
    for (const error of this.store.errors) {
      logger.warn({}, `some images are published without variants, because the encoder failed: ${error}`)
    }
    const images = this.store.all().filter(({ isPart }) => !isPart)
    if (images.length > 0) terminal.conclude(summarize(images))
  }

  /** A file's fault is reported once, for the first page that shows it. */
  variantsFor(page: ContentFile, report: ReportFault): Variants {
    const urlOf = (file: LinkedFile) => {
      this.linked.set(file.name, file)
      return `${urlFrom(page, DIRECTORY)}/${file.name}`
    }
    return {
      of: ({ target, order }, { image }) => {
        if (!order) return []
        const { variants, fault } = this.store.get(order.file, order.recipe)
        if (fault === undefined || this.reported.has(order.file.contents)) return variants
        this.reported.add(order.file.contents)
        report(`${target} ${fault}. It is published as it is`, image.location)
        return variants
      },
      urlOf,
      urlOfCut: (cut) => {
        const { format, contents } = cut
        if (format === 'svg') return urlOf({ name: `${cacheKey(contents).slice(0, 16)}.svg`, format, contents })
        const order = exactOrderOf(cut)
        const [exact] = order ? this.store.get(order.file, order.recipe).variants : []
        return exact && urlOf(exact)
      },
    }
  }

  publish(siteCatalog: SiteCatalog): void {
    for (const file of this.linked.values()) {
      const contents = file.format === 'svg' ? file.contents : Readable.from(this.read(file), { objectMode: false })
      siteCatalog.addFile({ contents, mediaType: mediaTypeOf(file.format), out: { path: `${DIRECTORY}/${file.name}` } })
    }
  }

  /** Deletes the variants that earlier builds have left in the site's `folder`, and that no page links now. */
  async sweep(folder: string): Promise<void> {
    const names = await readdir(join(folder, DIRECTORY)).catch(() => [])
    const left = names.filter((name) => OWN_NAME.test(name) && !this.linked.has(name))
    await Promise.all(left.map((name) => rm(join(folder, DIRECTORY, name), { force: true })))
  }

  close(): Promise<void> {
    return this.store.close()
  }

  /** It starts only when Antora writes the file. */
  private async *read(variant: Variant): AsyncGenerator<Uint8Array> {
    yield await this.store.contentsOf(variant)
  }
}
