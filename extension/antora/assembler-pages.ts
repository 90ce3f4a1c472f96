import { silenceLog } from '../asciidoctor/opal/log'
import { posingAs } from '../asciidoctor/pose-as-backend'
import { registerProcessors } from '../asciidoctor/register-processors'
import type { Document } from '../asciidoctor/types'
import type { FindText } from '../model/diagram'
import type { PageDescription } from '../model/page'
import { flattenPage } from '../pdf/flatten-page'
import type { Settings } from '../settings/options'
import { imageFinder } from './find-image'
import { SitePaintings, type PaintingSite } from './site-paintings'
import type { SiteRegions } from './site-regions'
import type { AsciiDocConfig, AsciidoctorExtension, ContentFile, GeneratorFunctions } from './types'

export interface Site extends PaintingSite {
  regions: SiteRegions
  descriptions: ReadonlyMap<ContentFile, PageDescription>
  textFinderFor: (page: ContentFile) => FindText
}

/** Hands the assembler each page in plain AsciiDoc, since the command that it runs has none of our processors. */
export class AssemblerPages {
  readonly paintings: SitePaintings
  /** The assembler's copy of a page has the same `src`. */
  private readonly descriptions: ReadonlyMap<object, PageDescription>

  constructor(
    private readonly site: Site,
    private readonly loadAsciiDoc: GeneratorFunctions['loadAsciiDoc'],
  ) {
    this.paintings = new SitePaintings(site)
    this.descriptions = new Map(Array.from(site.descriptions, ([{ src }, description]) => [src, description]))
  }

  load(page: ContentFile, config: AsciiDocConfig, settings: Settings): Document {
    const { contentCatalog, regions, diagrams } = this.site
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
    const findText = this.textFinderAfterIncludes(page)

    const flat = flattenPage(source, {
      describe(tagged) {
        let described
        const register: AsciidoctorExtension['register'] = (registry) => {
          silenceLog()
          registerProcessors(registry, {
            settings,
            findText,
            onConverted: (description, html) => ((described = { description, html }), html),
          })
        }
        load(Buffer.from(tagged), [{ register }]).convert()
        return described
      },
      findImage: imageFinder(contentCatalog, page, regions),
      hasFailed: (diagram) => diagrams.hasFailed(diagram),
      print: (figure) => this.paintings.order(figure, page, findText),
    })
    if (flat === source) return reduced
    // The first load has logged the page's own faults. What is left of diagrams is to stay their source.
    return load(Buffer.from(flat), [
      { register: silenceLog },
      ...extensions.filter(({ readsFigures }) => !readsFigures),
    ])
  }

  /** Once includes are resolved, a diagram no longer tells which file it came from, so each that had one is tried. */
  private textFinderAfterIncludes(page: ContentFile): FindText {
    const findText = this.site.textFinderFor(page)
    const diagrams = this.descriptions.get(page.src)?.diagrams ?? []
    const files = [
      ...new Set(diagrams.flatMap((diagram) => [diagram, ...diagram.lines].map(({ location }) => location.file))),
    ]
    return (target, from) => findText(target, from) ?? files.map((file) => findText(target, file)).find(Boolean)
  }
}
