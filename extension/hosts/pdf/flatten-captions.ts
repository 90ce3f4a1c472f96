import { insertion, type Edit } from '../../base/text/edits'
import { COUNTER, withNumbers } from '../../features/captions/figure-numbers'
import { freeIds } from '../../features/captions/free-ids'
import { LIST_MACRO } from '../../features/captions/read/list-processor'
import type { PageCaptions, Reference } from '../../model/captions'
import type { ReportFault } from '../../model/fault'
import type { ImageUse, PageDescription } from '../../model/page'
import { dropId, editMatch } from './edit-source'
import type { Print } from './painting'
import { referenceTo } from './reference-to'
import { tagOf, withoutTags } from './tags'

export type LinesFor = (figure: ImageUse, isImage: boolean) => { lines: string; edits: Edit[] }

/** What the website knows of the figures of the book that a page is in. */
export interface BookCaptions {
  /** How many figures come before the page. Absent where asciidoctor-pdf can be left to count. */
  countBefore?: number
  /** Those of the page on the website. */
  onWebsite: PageCaptions | undefined
  /** Whether a list links to the page's figures. */
  isListed: boolean
  /** As HTML. It is empty where asciidoctor-pdf finds the text itself, and undefined if it leads to no figure. */
  textOf(reference: Reference): string | undefined
  /** `target` is a resource ID with a fragment, and `text` is HTML. */
  getListed(): { target: string; text: string }[]
}

/** Gives a page the numbers of the website, the text of its references to other pages, and its lists of figures. */
export function flattenCaptions(
  tagged: string,
  description: PageDescription,
  book: BookCaptions,
  { print, report }: { print: Print; report: ReportFault },
): Edit[] {
  const { figures = [], references = [], lists = [], count = 0 } = description.captions ?? {}
  const edits: Edit[] = []
  if (book.countBefore !== undefined && figures.length > 0) {
    edits.push(insertion(0, `:${COUNTER}: ${book.countBefore}\n`))
    const expected = book.onWebsite?.count ?? 0
    if (count > 0 && count !== expected) report(explainCounts(count, expected), {})
  }
  // An attribute that holds a reference may be used more than once.
  for (const [tag, typed] of new Map(references.map((reference) => [tagOf(reference.id), reference]))) {
    const reference = { ...typed, id: withoutTags(typed.id) }
    const text = book.textOf(reference)
    if (tag === undefined || text === undefined) continue
    const macro = new RegExp(String.raw`xref:(?:(?!xref:)[^\n[])*${tag}\[[^\]]*\]|<<[^\n<>]*${tag}>>`)
    edits.push(...editMatch(tagged, macro, () => referenceTo(`${reference.page}#${reference.id}`, text, print)))
  }
  for (const tag of new Set(lists.flatMap(({ target }) => tagOf(target) ?? []))) {
    const macro = new RegExp(String.raw`${LIST_MACRO}::${tag}[^[]*\[(.*?)\](?=$|\s|[|!¦])(\n\n)?`)
    // A comment keeps it apart from a list that follows.
    edits.push(
      ...editMatch(
        tagged,
        macro,
        ([, attributes, gap]) => listOf(attributes, book, print) + (gap ? '\n\n//-\n\n' : '\n'),
      ),
    )
  }
  return edits
}

/** The attribute lines that keep a figure's ID and number in the PDF, by its mark. */
export function linesForFigures(
  tagged: string,
  { captions }: PageDescription,
  html: string,
  book: BookCaptions,
): LinesFor {
  const figures = new Map(captions?.figures.map((figure) => [figure.mark, figure]))
  const free = book.isListed ? freeIds([...figures.values()], html) : undefined
  return ({ mark, target }, isImage) => {
    const figure = figures.get(mark)
    const tag = tagOf(target)
    const dropped = figure && tag ? dropId(tagged, tag) : []
    const id = dropped.length > 0 ? figure?.id : free?.get(mark)
    // A diagram that shows its source has a number on the website.
    const skipsNumber =
      !isImage && book.countBefore !== undefined && figure && withNumbers(figure.lead, 0) !== figure.lead
    const lines = (id === undefined ? '' : `[#${id}]\n`) + (skipsNumber ? `[${COUNTER}={counter:${COUNTER}}]\n` : '')
    return { lines, edits: dropped }
  }
}

function explainCounts(inPdf: number, onWebsite: number): string {
  const fix = 'give a figure that only one of them shows an empty caption, with caption=""'
  return `this page numbers ${inPdf} of its figures in the PDF and ${onWebsite} on the website, so their numbers differ; ${fix}`
}

function listOf(attributes: string | undefined, book: BookCaptions, print: Print): string {
  const items = book.getListed().map(({ target, text }) => `* ${referenceTo(target, text, print)}`)
  return [...(attributes ? [`[${attributes}]`] : []), '[unstyled]', ...(items.length > 0 ? items : ['* {empty}'])].join(
    '\n',
  )
}
