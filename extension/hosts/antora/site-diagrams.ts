import { posix } from 'node:path'
import { cacheKey, type DiskCache } from '../../base/cache/disk-cache'
import { count } from '../../base/text/phrases'
import { DiagramStore, type DrawingSetUp } from '../../features/diagrams/diagram-store'
import { drawDiagram, fileOf, type DrawnDiagram } from '../../features/diagrams/draw-diagram'
import { fetchInclude } from '../../features/diagrams/fetch-include'
import { hasLinks, leadLinksFrom } from '../../features/diagrams/render/lead-links'
import { sourceInPlaceOf, type ShownDiagram } from '../../features/diagrams/render/render-diagrams'
import type { Diagram, FindText } from '../../model/diagram'
import type { ReportFault } from '../../model/fault'
import { urlFrom } from './find-image'
import type { Terminal } from './terminal'
import type { ContentFile, Playbook, SiteCatalog } from './types'

const MAX_NAME_LENGTH = 60

/** The diagrams of a whole site: ordered during conversion, awaited after it, and published beside its images. */
export class SiteDiagrams {
  private readonly store: DiagramStore
  private readonly pending: Promise<void>[] = []
  private readonly drawn = new Map<Diagram, DrawnDiagram>()
  private readonly fetched = new Map<string, Promise<string>>()
  private readonly published = new Map<string, Buffer>()

  constructor(
    private readonly cache: DiskCache,
    private readonly playbook: Pick<Playbook, 'asciidoc' | 'runtime'>,
    setUp: DrawingSetUp,
  ) {
    this.store = new DiagramStore(cache, setUp)
  }

  order(diagrams: readonly Diagram[], findText: FindText): void {
    for (const diagram of diagrams) {
      this.pending.push(this.draw(diagram, findText).then((drawn) => void this.drawn.set(diagram, drawn)))
    }
  }

  draw(diagram: Diagram, findText: FindText): Promise<DrawnDiagram> {
    // Only the playbook can allow it: an antora.yml could set the attribute too.
    const allowed = this.playbook.asciidoc?.attributes?.['allow-uri-read'] ?? false
    const fetchUrl = allowed === false ? undefined : (url: string) => this.fetch(url)
    return drawDiagram(diagram, { findText, fetchUrl, draw: (job) => this.store.get(job) })
  }

  /** Of a diagram that was ordered for a page. */
  resultOf(diagram: Diagram): DrawnDiagram | undefined {
    return this.drawn.get(diagram)
  }

  async finishDrawing(terminal: Pick<Terminal, 'waitFor' | 'conclude'>): Promise<void> {
    await terminal.waitFor('Drawing diagrams', this.pending)
    await this.close()
    if (this.store.count > 0)
      terminal.conclude(`${count(this.store.count, 'diagram')}, ${this.store.cachedCount} cached`)
  }

  /** What shows for each of a page's diagrams, by placeholder. */
  shownOn(page: ContentFile, diagrams: readonly Diagram[], report: ReportFault): Map<string, ShownDiagram> {
    return new Map(diagrams.map((diagram) => [diagram.placeholder, this.show(page, diagram, report)]))
  }

  publish(siteCatalog: SiteCatalog): void {
    for (const [path, contents] of this.published) siteCatalog.addFile({ contents, out: { path } })
  }

  close(): Promise<void> {
    return this.store.close()
  }

  private show(page: ContentFile, diagram: Diagram, report: ReportFault): ShownDiagram {
    const { language, format, name, embedding } = diagram
    const drawn = this.drawn.get(diagram)
    if (!drawn || 'message' in drawn) {
      if (drawn) report(`cannot draw the ${language} diagram: ${drawn.message}`, drawn.location)
      return sourceInPlaceOf(diagram, true)
    }
    const { svg, png, remarks, hasOwnColours, ground } = drawn
    for (const { message, location, level } of remarks)
      report(`in the ${language} diagram, ${message}`, location, level)
    if (format.endsWith('txt')) return { diagram, text: svg.trimEnd(), hasFailed: false }
    if (!embedding && hasLinks(svg))
      report(
        `a reader cannot follow the links of this ${language} diagram; give it format=svg and opts=inline`,
        diagram.location,
        'info',
      )
    const folder = posix.join(posix.dirname(page.out?.path ?? ''), page.pub?.moduleRootPath ?? '.', '_images')
    // Antora encodes nothing but the spaces of a page's address.
    const pagePath = (page.pub?.url ?? '').slice(1).replaceAll('%20', ' ')
    const pageUrl = urlFrom({ out: { path: `${folder}/` } }, pagePath)
    const contents = Buffer.from(png ?? leadLinksFrom(pageUrl, svg))
    const stem =
      name.normalize('NFD').replace(/\p{M}/gu, '').match(/\w+/g)?.join('-').slice(0, MAX_NAME_LENGTH) ?? 'diagram'
    const path = `${folder}/${stem}-${cacheKey(contents).slice(0, 12)}.${format}`
    if (embedding !== 'inline') this.published.set(path, contents)
    const file = { ...fileOf(diagram, drawn), contents, format, url: urlFrom(page, path) }
    return { diagram, file, hasOwnColours, ground }
  }

  private fetch(url: string): Promise<string> {
    return this.fetched.getOrInsertComputed(url, () =>
      fetchInclude(url, this.cache, this.playbook.runtime.fetch === true),
    )
  }
}
