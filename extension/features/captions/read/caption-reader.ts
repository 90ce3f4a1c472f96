import { attributeOf } from '../../../base/asciidoctor/attributes'
import { captionOf, hasOwnText, wrapCounter } from '../../../base/asciidoctor/opal/captions'
import { writeAttributes } from '../../../base/asciidoctor/opal/nodes'
import type { AsciiDocNode, Document, Inline } from '../../../base/asciidoctor/types'
import { fence, type Mark } from '../../../base/html/marks'
import { quote } from '../../../base/text/phrases'
import type { CaptionedFigure, PageCaptions, Reference } from '../../../model/captions'
import type { PageReader } from '../../../model/page-reader'
import { COUNTER, standInFor } from '../figure-numbers'
import { LIST_ATTRIBUTE, LIST_MACRO } from './list-processor'

type NumberedFigure = CaptionedFigure & { numeral?: string }

/** Records the titled figures of a page, its references to other pages, and its lists of figures. */
export class CaptionReader {
  private readonly figures: NumberedFigure[] = []
  private readonly references: Reference[] = []
  private readonly lists: PageCaptions['lists'] = []
  private count = 0

  constructor(
    private readonly document: Document,
    private readonly page: PageReader,
    private readonly countsThrough: boolean,
  ) {
    if (countsThrough) wrapCounter(document, COUNTER, () => this.nextStandIn())
  }

  convert(node: AsciiDocNode, convert: () => string): string {
    switch (node.getNodeName()) {
      case 'image':
        return this.readFigure(node, convert())
      case 'inline_anchor':
        return this.readReference(node as Inline, convert)
      case 'open':
        return this.readList(node, convert())
      default:
        return convert()
    }
  }

  /** Of those `marks` that have reached the page. Undefined if it has none of ours. */
  finish(marks: readonly Mark[]): PageCaptions | undefined {
    if (this.figures.length + this.references.length + this.lists.length + this.count === 0) return undefined
    const shown = new Set(marks)
    const figures = this.figures.filter(({ mark }) => shown.has(mark))
    return {
      ...(this.countsThrough ? { figures, count: this.count } : withStandIns(figures)),
      references: this.references.filter(({ mark }) => shown.has(mark)),
      lists: this.lists.filter(({ mark }) => shown.has(mark)),
    }
  }

  /** A page that sets the counter itself keeps its own numbers from there on. */
  private nextStandIn(): string | undefined {
    const current = attributeOf(this.document, COUNTER)
    if (current && current !== standInFor(this.count)) return undefined
    const next = standInFor(++this.count)
    writeAttributes(this.document, { [COUNTER]: next })
    return next
  }

  private readFigure(node: AsciiDocNode, html: string): string {
    const caption = captionOf(node)
    const image = caption && this.page.description.images.findLast(({ isBlock }) => isBlock)
    if (image) this.figures.push({ ...caption, mark: image.mark, id: node.getId() })
    return html
  }

  private readReference(node: Inline, convert: () => string): string {
    const page = attributeOf(node, 'path')
    const id = attributeOf(node, 'fragment')
    if (node.getType() !== 'xref' || !page || !id || hasOwnText(node)) return convert()
    const mark = this.page.newMark()
    const ownStyle = attributeOf(node, 'xrefstyle')
    const style = ownStyle ?? attributeOf(node.getDocument(), 'xrefstyle')
    this.references.push({ mark, page, id, style, hasOwnStyle: ownStyle !== undefined })
    return fence(mark, convert())
  }

  private readList(node: AsciiDocNode, html: string): string {
    const target = attributeOf(node, LIST_ATTRIBUTE)
    if (target === undefined) return html
    if (target) {
      const fix = `it always lists the whole component version, so write ${LIST_MACRO}::[]`
      this.page.report(`the list of figures takes no target such as ${quote(target)}; ${fix}`, this.page.locate(node))
    }
    const mark = this.page.newMark()
    this.lists.push({ mark, target })
    return fence(mark, html)
  }
}

/** For a page that Asciidoctor has numbered, since a PDF goes on counting where the website starts again. */
function withStandIns(figures: readonly NumberedFigure[]): Pick<PageCaptions, 'figures' | 'count'> {
  const numbered = figures.filter(({ numeral }) => numeral !== undefined)
  if (numbered.some(({ numeral }, index) => numeral !== String(index + 1))) return { figures: [...figures], count: 0 }
  const withStandIn = (figure: NumberedFigure): CaptionedFigure => ({
    ...figure,
    lead: figure.numeral ? figure.lead.replace(/\d+(?=\. $)/, standInFor(Number(figure.numeral))) : figure.lead,
  })
  return { figures: figures.map(withStandIn), count: numbered.length }
}
