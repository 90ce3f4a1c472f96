import { encodeAttribute } from '../../../base/html/escape'
import type { Mark, Rewrite, Rewrites } from '../../../base/html/marks'
import { Markup } from '../../../base/html/markup'
import type { FigureIndex, IndexedFigure } from '../figure-index'
import { textOfReference } from '../text-of-reference'

export interface CaptionServices<Page> {
  index: FigureIndex<Page>
  /** Those that a list on this page shows, in order. */
  getListed(): readonly IndexedFigure<Page>[]
  /** The address of a page, as seen from this one. */
  urlOf(page: Page): string
}

/** How a page's references and lists of figures change. */
export function renderCaptions<Page>(page: Page, services: CaptionServices<Page>): Rewrites {
  const { references = [], lists = [] } = services.index.pages.captionsOf(page) ?? {}
  const rewrites = new Map<Mark, Rewrite>()
  for (const reference of references) {
    const figure = services.index.find(reference, page)
    if (figure) rewrites.set(reference.mark, (html) => withLinkText(html, textOfReference(figure, reference.style)))
  }
  for (const { mark } of lists) rewrites.set(mark, (html) => withContent(html, listOf(page, services)))
  return rewrites
}

/** Asciidoctor drops the link where it repeats a title. */
function withLinkText(html: string, text: string): string {
  const markup = new Markup(html)
  const [link] = markup.named('a')
  if (!link) return text
  markup.replace(link.content, text)
  return markup.toString()
}

function withContent(html: string, content: string): string {
  const block = new Markup(html)
  const inner = block.named('div').findLast(({ tag }) => tag.hasClass('content'))
  if (inner) block.replace(inner.content, content)
  return block.toString()
}

/** In the markup of Asciidoctor's own list without bullets, which any UI has a style for. */
function listOf<Page>(own: Page, services: CaptionServices<Page>): string {
  const items = services.getListed().map(({ page, id, lead, title }) => {
    const address = `${page === own ? '' : services.urlOf(page)}#${id}`
    return `<li>\n<p><a href="${encodeAttribute(address)}" class="xref page">${lead}${title}</a></p>\n</li>\n`
  })
  return items.length > 0
    ? `\n<div class="ulist unstyled">\n<ul class="unstyled">\n${items.join('')}</ul>\n</div>\n`
    : ''
}
