import { silenceLog } from '../../../base/asciidoctor/opal/log'
import type { Document, Registry } from '../../../base/asciidoctor/types'
import { fileOf } from '../../../features/diagrams/draw-diagram'
import type { Diagram, FindText } from '../../../model/diagram'
import type { ReportFault } from '../../../model/fault'
import type { PageDescription } from '../../../model/page'
import type { Settings } from '../../../settings/options'
import type { Host } from '../../conversion/host'
import { registerProcessors } from '../../conversion/register-processors'
import { flattenPage, type FlattenServices } from '../../pdf/flatten-page'
import { posingAs } from '../../pdf/pose-as-backend'
import { withoutTags } from '../../pdf/tag-macros'
import { imageFinder } from '../find-image'
import { hasNoSign } from '../is-only-text'
import { logFault } from '../log-fault'
import type { SiteFigures } from '../site-figures'
import type { AsciiDocConfig, AsciidoctorExtension, ContentFile, GeneratorFunctions } from '../types'
import { SitePaintings } from './site-paintings'

/** Hands the assembler each page in plain AsciiDoc, since the command that it runs has none of our processors. */
export class AssemblerPages {
  readonly paintings: SitePaintings
  /** The assembler's copy of a page has the same `src`. */
  private readonly descriptions: ReadonlyMap<object, PageDescription>

  constructor(
    private readonly figures: SiteFigures,
    private readonly loadAsciiDoc: GeneratorFunctions['loadAsciiDoc'],
  ) {
    this.paintings = new SitePaintings(figures.site.contentCatalog, figures.diagrams)
    this.descriptions = new Map(Array.from(figures.descriptions, ([{ src }, description]) => [src, description]))
  }

  load(page: ContentFile, config: AsciiDocConfig, settings: Settings): Document {
    const { contentCatalog, regions, engines, logger } = this.figures.site
    const load = (contents: Buffer, extensions: AsciidoctorExtension[]) =>
      this.loadAsciiDoc(Object.assign(Object.create(page) as ContentFile, { contents }), contentCatalog, {
        ...config,
        extensions,
      })
    // An assembler that does not name its back end makes only PDFs.
    const backend = config.attributes?.['assembler-backend'] ?? 'pdf'
    const extensions: AsciidoctorExtension[] = [
      ...(config.extensions ?? []),
      ...(backend === 'pdf' ? [posingAs('pdf')] : []),
    ]
    const reduced = load(page.contents, extensions)
    const source = reduced.getSourceLines()?.join('\n') ?? ''
    if (hasNoSign(source, config)) return reduced
    const others = [{ register: silenceLog }, ...extensions.filter(({ isOurs }) => !isOurs)]
    const onWebsite = this.descriptions.get(page.src)
    const findText = this.textFinderAfterIncludes(page, onWebsite?.diagrams ?? [])
    const said = this.figures.messages.get(page.src) ?? new Set()
    const report: ReportFault = (message, _, level) => {
      if (!said.has(message)) logFault(logger, page, { message, location: {}, level })
      said.add(message)
    }

    const flat = flattenPage(source, {
      engines,
      describe(tagged) {
        let described
        const onConverted: Host['onConverted'] = (description, html) => (described = { description, html }).html
        const register = (registry: Registry) =>
          registerProcessors(registry, { settings, engines, findText, onConverted })
        load(Buffer.from(tagged), [...others, { register }]).convert()
        return described
      },
      findImage: imageFinder(contentCatalog, page, regions),
      sourceOf: this.drawingFinder(onWebsite?.diagrams ?? []),
      print: (figure) => this.paintings.order(figure, { page, findText, report }),
      report,
    })
    // The first load has logged the page's own faults. What is left of diagrams is to stay their source.
    return flat === source ? reduced : load(Buffer.from(flat), others)
  }

  /** Gives each diagram the drawing of the website's next one that was typed the same. */
  private drawingFinder(onWebsite: readonly Diagram[]): FlattenServices['sourceOf'] {
    const unclaimed = [...onWebsite]
    const keyOf = ({ language, typed, options }: Diagram) =>
      JSON.stringify([
        language,
        options,
        withoutTags('text' in typed ? typed.text : typed.target).replace(/^\uFEFF/, ''),
      ])
    return (diagram) => {
      const index = unclaimed.findIndex((twin) => keyOf(twin) === keyOf(diagram) && !twin.format.endsWith('txt'))
      const [twin] = index < 0 ? [] : unclaimed.splice(index, 1)
      const drawn = twin && this.figures.diagrams.resultOf(twin)
      if (!drawn) return diagram
      return 'message' in drawn ? undefined : fileOf(diagram, drawn)
    }
  }

  /** Once includes are resolved, a diagram no longer tells which file it came from, so each that had one is tried. */
  private textFinderAfterIncludes(page: ContentFile, onWebsite: readonly Diagram[]): FindText {
    const findText = this.figures.site.textFinderFor(page)
    const files = new Set(
      onWebsite.flatMap((diagram) => [diagram, ...diagram.lines].map(({ location }) => location.file)),
    )
    return (target, from) => [from, ...files].map((file) => findText(withoutTags(target), file)).find(Boolean)
  }
}
