import { setImmediate } from 'node:timers/promises'
import { textFinder } from '../../hosts/antora/find-text'
import { hasNoSign } from '../../hosts/antora/is-only-text'
import type { ContentFile } from '../../hosts/antora/types'
import { registerProcessors } from '../../hosts/conversion/register-processors'
import type { FindText } from '../../model/diagram'
import type { FindImage } from '../../model/image'
import type { PageDescription } from '../../model/page'
import { OPTIONAL_ENGINES } from '../../settings/options'
import { DiskImages } from './disk-images'
import type { Manual, OnUnread } from './manual'

const URL_TARGET = /:\/\/|^data:.*,/s
/** The version and the component of a resource ID. */
const COORDINATES = /^(?:([^@:$]+)@)?(?:([^@:$]+):[^@:$]*:)?/

/** A page as a build describes it. This takes less time than a `PageReading`, which also knows what could be edited. */
export interface SitePage {
  path: string
  file: ContentFile
  description: PageDescription
  /** With its fences. */
  html: string
  /** The page and what it includes. */
  sources: readonly string[]
  /** Undefined for an image that is not on disk. */
  pathOf(target: string): string | undefined
  /** Whether a build would not find this image. */
  lacksImage(target: string): boolean
  findImage: FindImage
  findText: FindText
}

/** The pages that a build would publish, with their images. */
export class SitePages {
  readonly images = new DiskImages()

  constructor(readonly manual: Manual) {}

  /** Whether some sources of the site may not have been read. */
  get isPartial(): boolean {
    const { playbook } = this.manual.scope
    return !playbook || playbook.remoteUrls.length > 0
  }

  /** Each that may have a figure, one at a time. */
  async *read(onUnread: OnUnread): AsyncGenerator<SitePage> {
    const { manual } = this
    for (const path of manual.allPages) {
      if ((manual.catalog?.files.get(path)?.src.family ?? 'page') !== 'page') continue
      // The bytes of images are freed only between two turns of the event loop.
      await setImmediate()
      let page
      try {
        page = this.describe(path)
      } catch (error) {
        onUnread(path, error)
      }
      if (page) yield page
    }
  }

  /** Whether a resource ID may lead into a source that was not read, or has an attribute that only a playbook sets. */
  isOutOfSight(target: string, { src }: ContentFile): boolean {
    const content = this.manual.catalog?.content
    if (!content || !src.component) return true
    if (!this.isPartial) return false
    const [, version, component] = COORDINATES.exec(target) ?? []
    const versions = content.getComponents().flatMap((it) => it.versions)
    const isKnown = versions.some(
      (it) => it.name === (component ?? src.component) && (version ?? it.version) === it.version,
    )
    return !isKnown || (!this.manual.scope.playbook && /\{[\w-]+\}/.test(target))
  }

  private describe(path: string): SitePage | undefined {
    const { catalog, scope } = this.manual
    const source = this.manual.open(path)
    const { file, settings, findImage: pathOf } = source
    if (hasNoSign(file.contents.toString(), source.config)) return undefined
    const findText: FindText =
      catalog && file.src.component ? textFinder(catalog.content, catalog.buckets, file) : () => undefined
    const isInCatalog = (target: string) =>
      Boolean(catalog?.content.resolveResource(target, file.src, 'image', ['image']))
    let description: PageDescription | undefined
    const html = source
      .load((registry) =>
        registerProcessors(registry, {
          settings,
          // Without the playbook, a diagram in any language may be a figure.
          engines: scope.playbook?.figures.engines ?? OPTIONAL_ENGINES,
          findText,
          lacksImage: (target) => !isInCatalog(target),
          onConverted: (described, converted) => ((description = described), converted),
        }),
      )
      .convert()
    if (!description) return undefined

    const lacksImage = (target: string) =>
      !URL_TARGET.test(target) && !isInCatalog(target) && !this.isOutOfSight(target, file)
    const shown = new Set(description.images.map(({ target }) => target))
    const findImage: FindImage = (target) => {
      const onDisk = URL_TARGET.test(target) ? undefined : pathOf(target)
      if (onDisk !== undefined) return this.images.at(onDisk) ?? { kind: 'missing' }
      // Nothing is known of an image that is not on disk, so it gets no message. A missing figure has none.
      const isThere = URL_TARGET.test(target) || (!shown.has(target) && !lacksImage(target))
      return isThere ? { kind: 'url', url: target } : { kind: 'missing' }
    }
    return {
      path: source.path,
      file,
      description,
      html,
      sources: [...source.sources.keys()],
      pathOf,
      lacksImage,
      findImage,
      findText,
    }
  }
}
