import { FigureIndex, type IndexedFigure } from '../../../features/captions/figure-index'
import { textOfReference } from '../../../features/captions/text-of-reference'
import type { BookCaptions } from '../../pdf/flatten-captions'
import type { SiteCaptions } from '../captions/site-captions'
import type { ComponentVersion, ContentFile } from '../types'

/**
 * The figures of a component version as its PDF numbers them. asciidoctor-pdf counts through a document by itself.
 * It is told each page's first number only where we write numbers too, or where they must be those of the website.
 */
export class Book {
  private readonly pages: readonly ContentFile[]
  private readonly index: FigureIndex<ContentFile>
  private readonly statesNumbers: boolean

  constructor(
    private readonly site: SiteCaptions,
    private readonly version: ComponentVersion | undefined,
  ) {
    const { pages: ofSite } = site.index
    this.pages = site.orderOf(version).book
    const counts = site.countsThrough(version) ? undefined : site.countThrough(this.pages)
    const countBefore = (page: ContentFile) => {
      // A page that sets its own numbers has them as on the website.
      const isCounted = Boolean(ofSite.captionsOf(page)?.count)
      return (isCounted ? counts?.get(page) : undefined) ?? ofSite.countBefore(page)
    }
    this.index = new FigureIndex({ ...ofSite, countBefore })
    const hasOwnStyles = (page: ContentFile) =>
      ofSite.captionsOf(page)?.references.some((it) => it.hasOwnStyle && site.index.leadsToFigure(it, page))
    this.statesNumbers = !counts || site.hasList(version) || this.pages.some(hasOwnStyles)
  }

  /** `page` is the website's. */
  captionsFor(page: ContentFile): BookCaptions {
    const { index } = this
    return {
      countBefore: this.statesNumbers ? index.pages.countBefore(page) : undefined,
      onWebsite: index.pages.captionsOf(page),
      isListed: this.site.hasList(this.version),
      textOf: (reference) => {
        const figure = index.find(reference, page)
        if (!figure) return undefined
        return this.pages.includes(figure.page) && !reference.hasOwnStyle
          ? ''
          : textOfReference(figure, reference.style)
      },
      getListed: () => this.pages.flatMap((other) => index.titledOn(other)).map(asListed),
    }
  }
}

function asListed({ page: { src }, id, lead, title }: IndexedFigure<ContentFile>) {
  return { target: `${src.module}:${src.relative}#${id}`, text: lead + title }
}
