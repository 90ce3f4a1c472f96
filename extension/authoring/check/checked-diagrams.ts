import { WAY_OUT } from '../../features/diagrams/choose-engine'
import { checkEngines } from '../../features/diagrams/engines/check-engines'
import { sourceInPlaceOf, type ShownDiagram } from '../../features/diagrams/render/render-diagrams'
import { openCache } from '../../hosts/antora/open-cache'
import { findJar } from '../../hosts/antora/playbook-paths'
import { SiteDiagrams } from '../../hosts/antora/site-diagrams'
import type { Playbook } from '../../hosts/antora/types'
import type { Diagram } from '../../model/diagram'
import type { ReportFault } from '../../model/fault'
import { OPTIONAL_ENGINES } from '../../settings/options'
import type { SitePage, SitePages } from '../content/site-pages'

const RESOURCE_ID = /[\w.-]+@[\w:$./-]+|[\w.-]+:[\w.-]*:\w+\$\S+/g

/** Draws diagrams as a build does, since only that finds their faults and their parts. It shares the build's cache. */
export class CheckedDiagrams {
  /** How many could not be judged without the playbook, or without fetching. */
  skipped = 0
  private readonly cache
  private readonly drawings: SiteDiagrams
  private readonly playbook: Playbook | undefined
  private readonly ordered = new Set<Diagram>()

  /** Throws if the playbook names a jar or an engine that is not there. */
  constructor(private readonly pages: SitePages) {
    const { model, figures } = pages.manual.scope.playbook ?? {}
    this.playbook = model as Playbook | undefined
    if (figures) checkEngines(figures)
    this.cache = openCache(this.playbook ?? { runtime: {} })
    const plantUmlJar = this.playbook && findJar(figures?.plantUmlJar, this.playbook)
    // Without the playbook's attributes, no include is fetched.
    this.drawings = new SiteDiagrams(this.cache, { runtime: {} }, { plantUmlJar, icons: figures?.icons ?? [] })
  }

  /** Starts on the diagrams of a page, which must be the one that was read last. */
  order(page: SitePage): void {
    const { diagrams } = page.description
    const known = diagrams.filter((diagram) => this.canJudge(diagram, page))
    this.skipped += diagrams.length - known.length
    for (const diagram of known) this.ordered.add(diagram)
    this.drawings.order(known, page.findText)
  }

  async finish(): Promise<void> {
    await this.drawings.finishDrawing({
      waitFor: (_, tasks) => Promise.all(tasks).then(() => undefined),
      conclude: () => undefined,
    })
    await this.cache.close()
  }

  shownOn({ file, description: { diagrams } }: SitePage, report: ReportFault): Map<string, ShownDiagram> {
    const known = diagrams.filter((diagram) => this.ordered.has(diagram))
    const shown = this.drawings.shownOn(file, known, (message, location, level) => {
      // The playbook may name the jar.
      if (!this.playbook && message.endsWith(WAY_OUT)) this.skipped++
      else report(message, location, level)
    })
    return new Map(
      diagrams.map((diagram) => [
        diagram.placeholder,
        shown.get(diagram.placeholder) ?? sourceInPlaceOf(diagram, false),
      ]),
    )
  }

  private canJudge({ language, lines, prepared }: Diagram, { file }: SitePage): boolean {
    const { playbook, pages } = this
    if (!file.src.component || (!playbook && OPTIONAL_ENGINES.some((engine) => engine === language))) return false
    const source = lines.map(({ text }) => text).join('\n')
    const mayFetch = !playbook || (playbook.asciidoc?.attributes?.['allow-uri-read'] ?? false) !== false
    if (!prepared && mayFetch && /https?:\/\//.test(source)) return false
    return !(prepared && 'message' in prepared && source.match(RESOURCE_ID)?.some((id) => pages.isOutOfSight(id, file)))
  }
}
