import { fence, rewriteMarks, type Mark, type Rewrites } from '../../../base/html/marks'
import { FigureIndex, type IndexedFigure } from '../../../features/captions/figure-index'
import { withNumbers } from '../../../features/captions/figure-numbers'
import { freeIds, giveIds } from '../../../features/captions/free-ids'
import { renderCaptions } from '../../../features/captions/render/render-captions'
import { textOfReference } from '../../../features/captions/text-of-reference'
import type { PageCaptions } from '../../../model/captions'
import type { Settings } from '../../../settings/options'
import { versionsOf } from '../component-versions'
import type { ComponentVersion, ContentCatalog, ContentFile } from '../types'
import { entriesOf, orderPages, type PageOrder } from './navigation'

/** The numbers, references and lists of a whole site's figures. They are known once its navigation is built. */
export class SiteCaptions {
  readonly index: FigureIndex<ContentFile>
  private readonly captions = new Map<ContentFile, PageCaptions>()
  private readonly ids = new Map<ContentFile, Map<Mark, string>>()
  private readonly withLists = new Set<ComponentVersion | undefined>()
  private readonly orders = new Map<ComponentVersion, PageOrder>()
  private readonly counts = new Map<ComponentVersion, Map<ContentFile, number>>()
  /** The pages that still hold fences or stand-ins. */
  private readonly unfinished = new Set<ContentFile>()

  constructor(
    private readonly contentCatalog: ContentCatalog,
    private readonly settings: ReadonlyMap<ComponentVersion, Settings>,
  ) {
    this.index = new FigureIndex({
      captionsOf: (page) => this.captions.get(page),
      countBefore: (page) => this.countBefore(page),
      resolve: (id, { src }) => contentCatalog.resolveResource(decode(id), src, 'page', ['page']) || undefined,
      idFor: ({ mark }, page) => this.ids.get(page)?.get(mark) ?? '',
    })
  }

  add(page: ContentFile, captions: PageCaptions): void {
    this.captions.set(page, captions)
    if (captions.lists.length > 0) this.withLists.add(this.versionOf(page))
  }

  /** What can be done when all pages are converted. It keeps the fences that have to wait for the navigation. */
  prepare(page: ContentFile, html: string): Rewrites {
    const captions = this.captions.get(page)
    if (!captions) return new Map()
    const ids = this.hasList(this.versionOf(page)) ? freeIds(captions.figures, html) : new Map<Mark, string>()
    this.ids.set(page, ids)
    const references = captions.references.filter((reference) => this.index.leadsToFigure(reference, page))
    const kept = [...references, ...captions.lists].map(({ mark }) => mark)
    if (kept.length > 0 || this.countsThrough(this.versionOf(page))) this.unfinished.add(page)
    return new Map([...giveIds(ids), ...kept.map((mark) => [mark, (inner: string) => fence(mark, inner)] as const)])
  }

  finish(): void {
    for (const page of this.unfinished) {
      const rewrites = renderCaptions(page, {
        index: this.index,
        getListed: () => this.orderOf(this.versionOf(page)).site.flatMap((other) => this.index.titledOn(other)),
        urlOf: ({ pub }) => `${page.pub?.rootPath ?? ''}${pub?.url ?? ''}`,
      })
      const numbered = withNumbers(page.contents.toString(), this.countBefore(page))
      page.contents = Buffer.from(rewrites.size > 0 ? rewriteMarks(numbered, [rewrites]) : numbered)
    }
    if (this.captions.size > 0) for (const version of versionsOf(this.contentCatalog)) this.nameEntries(version)
  }

  versionOf({ src }: ContentFile): ComponentVersion | undefined {
    return this.contentCatalog.getComponentVersion(src.component, src.version)
  }

  hasList(version: ComponentVersion | undefined): boolean {
    return this.withLists.has(version)
  }

  countsThrough(version: ComponentVersion | undefined): boolean {
    return version !== undefined && this.settings.get(version)?.captions.numbers === 'component'
  }

  orderOf(version: ComponentVersion | undefined): PageOrder {
    if (!version) return { site: [], book: [] }
    return this.orders.getOrInsertComputed(version, () => orderPages(version, this.contentCatalog))
  }

  /** For each of `pages`, how many numbers those before it take. */
  countThrough(pages: readonly ContentFile[]): Map<ContentFile, number> {
    const counts = new Map<ContentFile, number>()
    let count = 0
    for (const page of pages) {
      counts.set(page, count)
      count += this.captions.get(page)?.count ?? 0
    }
    return counts
  }

  private countBefore(page: ContentFile): number {
    const version = this.versionOf(page)
    if (!version || !this.countsThrough(version)) return 0
    const counts = this.counts.getOrInsertComputed(version, () => this.countThrough(this.orderOf(version).site))
    return counts.get(page) ?? 0
  }

  /** No extension sees a navigation file. An entry with no text of its own is known by the text that Antora gives it. */
  private nameEntries(version: ComponentVersion): void {
    const style = version.asciidoc?.attributes?.xrefstyle
    for (const entry of entriesOf(version)) {
      const { url = '', hash, content = '' } = entry
      const figure =
        hash && content.endsWith(`.adoc${hash}`) ? this.findAt(url.slice(0, -hash.length), hash) : undefined
      if (figure)
        entry.content = textOfReference(figure, typeof style === 'string' ? style.replace(/@$/, '') : undefined)
    }
  }

  private findAt(url: string, hash: string): IndexedFigure<ContentFile> | undefined {
    const page = [...this.captions.keys()].find(({ pub }) => pub?.url === url)
    return page && this.index.findOn(page, hash.slice('#'.length))
  }
}

/** As Antora reads the target of a reference. */
function decode(resourceId: string): string {
  try {
    return decodeURIComponent(resourceId)
  } catch {
    return resourceId
  }
}
