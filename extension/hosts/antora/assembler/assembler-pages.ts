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
import { FORMULA_SIGN } from '../../pdf/formulas/tag-formulas'
import { keepTogether } from '../../pdf/keep-together'
import { posingAs } from '../../pdf/pose-as-backend'
import { withoutTags } from '../../pdf/tags'
import { imageFinder } from '../find-image'
import { hasNoSign, REFERENCE_SIGN } from '../is-only-text'
import { logFault } from '../log-fault'
import type { SiteFigures } from '../site-figures'
import type { AsciiDocConfig, AsciidoctorExtension, ComponentVersion, ContentFile, GeneratorFunctions } from '../types'
import { Book } from './book'
import { SitePaintings } from './site-paintings'

/** Hands the assembler each page in plain AsciiDoc, since the command that it runs has none of our processors. */
export class AssemblerPages {
  readonly paintings: SitePaintings
  /** The assembler's copy of a page has the same `src`. */
  private readonly originals: ReadonlyMap<object, ContentFile>
  private readonly books = new Map<ComponentVersion | undefined, Book>()

  constructor(
    private readonly figures: SiteFigures,
    private readonly loadAsciiDoc: GeneratorFunctions['loadAsciiDoc'],
  ) {
    this.paintings = new SitePaintings(figures.site.contentCatalog, figures.diagrams)
    this.originals = new Map(figures.site.contentCatalog.findBy({ family: 'page' }).map((page) => [page.src, page]))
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
    if (hasNoSign(source, config, REFERENCE_SIGN, FORMULA_SIGN)) return reduced
    const others = [{ register: silenceLog }, ...extensions.filter(({ isOurs }) => !isOurs)]
    const original = this.originals.get(page.src) ?? page
    const onWebsite = this.figures.descriptions.get(original)
    const findText = this.textFinderAfterIncludes(page, onWebsite?.diagrams ?? [])
    const said = this.figures.messages.get(page.src) ?? new Set()
    const report: ReportFault = (message, _, level) => {
      if (!said.has(message)) logFault(logger, page, { message, location: {}, level })
      said.add(message)
    }

    const on = { page, findText, report }
    const { flat, groups } = flattenPage(source, {
      engines,
      describe(tagged) {
        let described: { description: PageDescription; html: string } | undefined
        const onConverted: Host['onConverted'] = (description, html) => (described = { description, html }).html
        const register = (registry: Registry) =>
          registerProcessors(registry, { settings, engines, findText, onConverted })
        const document = load(Buffer.from(tagged), [...others, { register }])
        document.convert()
        return described && { ...described, document }
      },
      findImage: imageFinder(contentCatalog, page, regions),
      sourceOf: this.drawingFinder(onWebsite?.diagrams ?? []),
      printFigure: (figure) => this.paintings.orderFigure(figure, on),
      print: (painting) => this.paintings.order(painting, on),
      book: this.bookOf(original).captionsFor(original),
      report,
    })
    // The first load has logged the page's own faults. What is left of diagrams is to stay their source.
    const loadFlat = (text: string) => load(Buffer.from(text), others)
    return flat === source ? reduced : keepTogether(loadFlat(flat), groups, loadFlat)
  }

  private bookOf(page: ContentFile): Book {
    const { captions } = this.figures
    const version = captions.versionOf(page)
    return this.books.getOrInsertComputed(version, () => new Book(captions, version))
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
