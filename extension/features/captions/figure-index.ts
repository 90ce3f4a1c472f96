import { rewriteMarks, type Mark, type Rewrites } from '../../base/html/marks'
import { Markup, withoutTags } from '../../base/html/markup'
import type { Caption, CaptionedFigure, PageCaptions, Reference } from '../../model/captions'
import { withNumbers } from './figure-numbers'
import { textOfReference } from './text-of-reference'

/** The formatting that a title keeps in another page's link. */
const FORMATTING = new Set(['b', 'code', 'em', 'i', 'kbd', 'mark', 'strong', 'sub', 'sup'])

/** What a host knows of its pages. */
export interface Pages<Page> {
  captionsOf(page: Page): PageCaptions | undefined
  /** How many numbers the pages before it take. */
  countBefore(page: Page): number
  resolve(resourceId: string, from: Page): Page | undefined
  /** The ID that a figure gets if it has none, and a list links to it. */
  idFor(figure: CaptionedFigure, page: Page): string
}

export interface IndexedFigure<Page> extends Caption {
  page: Page
  id: string
}

/** Tells what the figures of any page are called, with their numbers. */
export class FigureIndex<Page> {
  constructor(readonly pages: Pages<Page>) {}

  /** This needs no number, so it can be asked before the pages are in order. */
  leadsToFigure(reference: Reference, from: Page): boolean {
    return this.follow(reference, from) !== undefined
  }

  find(reference: Reference, from: Page): IndexedFigure<Page> | undefined {
    const target = this.follow(reference, from)
    return target && this.describe(target.figure, target.page)
  }

  findOn(page: Page, id: string): IndexedFigure<Page> | undefined {
    const figure = this.pages.captionsOf(page)?.figures.find((candidate) => candidate.id === id)
    return figure && this.describe(figure, page)
  }

  titledOn(page: Page): IndexedFigure<Page>[] {
    const figures = this.pages.captionsOf(page)?.figures ?? []
    return figures.filter(({ title }) => title).map((figure) => this.describe(figure, page))
  }

  /** Antora has given a reference to the page itself its text already. */
  private follow(reference: Reference, from: Page): { figure: CaptionedFigure; page: Page } | undefined {
    const page = this.pages.resolve(reference.page, from)
    if (page === undefined || page === from) return undefined
    const figure = this.pages.captionsOf(page)?.figures.find(({ id }) => id === reference.id)
    return figure && { figure, page }
  }

  private describe(figure: CaptionedFigure, page: Page): IndexedFigure<Page> {
    const id = figure.id ?? this.pages.idFor(figure, page)
    return { ...this.captionOf(figure, page, this.referencesIn(figure.title, page)), page, id }
  }

  /** A title may refer to a figure itself. That is followed one step, since two titles may refer to each other. */
  private referencesIn(title: string, from: Page): Rewrites {
    const rewrites = new Map<Mark, () => string>()
    for (const reference of title.includes('<!--') ? (this.pages.captionsOf(from)?.references ?? []) : []) {
      const target = this.follow(reference, from)
      if (!target) continue
      rewrites.set(reference.mark, () => textOfReference(this.captionOf(target.figure, target.page), reference.style))
    }
    return rewrites
  }

  private captionOf({ lead, title, reftext }: Caption, page: Page, references: Rewrites = new Map()): Caption {
    const finish = (html: string) =>
      asLinkText(rewriteMarks(withNumbers(html, this.pages.countBefore(page)), [references]))
    return { lead: finish(lead), title: finish(title), reftext: reftext && finish(reftext) }
  }
}

/** Links, footnotes and images belong to the figure's own page. */
function asLinkText(html: string): string {
  if (!html.includes('<')) return html
  return withoutTags(new Markup(html), {
    keeps: ({ name, children }) => FORMATTING.has(name) && children.length > 0,
    drops: ({ tag }) => tag.hasClass('footnote') || tag.hasClass('footnoteref'),
  })
}
