import { attributeOf } from '../../base/asciidoctor/attributes'
import type { Document } from '../../base/asciidoctor/types'
import { readFence, type Mark } from '../../base/html/marks'
import { Markup, type Element } from '../../base/html/markup'
import type { Hotspot } from '../../features/hotspots/plan/hotspot'
import { labelOf } from '../../features/hotspots/plan/plan-markers'
import type { PageDescription } from '../../model/page'
import { traitsOf } from '../../model/trigger-kinds'
import type { OptionalEngine } from '../../settings/options'
import * as edit from './edit-source'
import { flattenCaptions, linesForFigures, type BookCaptions } from './flatten-captions'
import { flattenFigures, type FigureServices } from './flatten-figures'
import { flattenFormulas } from './formulas/flatten-formulas'
import { findGroups, type Group } from './keep-together'
import { SourceEdits } from './source-edits'
import { resolveTags, tagMacros } from './tag-macros'
import { tagOf } from './tags'

export interface FlattenServices extends FigureServices {
  engines: readonly OptionalEngine[]
  /** Converts AsciiDoc with our processors, and logs nothing. */
  describe(source: string): { description: PageDescription; html: string; document: Document } | undefined
  book: BookCaptions
}

/** Rewrites a page, whose includes and conditionals are resolved, into AsciiDoc that needs no extension. */
export function flattenPage(source: string, services: FlattenServices): { flat: string; groups: Group[] } {
  const { book, print, report } = services
  const tagged = tagMacros(source, services.engines)
  const described = services.describe(tagged)
  if (!described) return { flat: source, groups: [] }
  const { description, html, document } = described
  const edits = new SourceEdits(tagged, description)
  const macroTags = new Map(description.triggers.map(({ mark, region }) => [mark, tagOf(region)]))

  const linesFor = linesForFigures(tagged, description, html, book)
  const { hotspots, triggersByFigure } = flattenFigures(edits, description, linesFor, services)
  const labelsByTag = labelTriggers(edits, hotspots, macroTags)
  for (const line of description.restatedLines) edits.addAt(line, (offset) => edit.restateLine(line, offset))
  for (const { items } of description.calloutLists)
    for (const item of items) edits.addAt(item, (offset) => edit.renumberCallout(tagged, offset, item === items[0]))
  for (const { id, mark } of headingsWithMarks(html)) {
    const tag = macroTags.get(mark)
    if (tag !== undefined) edits.add(edit.pinSectionId(tagged, tag, id))
  }
  edits.add(flattenCaptions(tagged, description, book, services))
  const attributes = { stem: attributeOf(document, 'stem'), eqnums: attributeOf(document, 'eqnums') }
  edits.add(flattenFormulas({ tagged, html, attributes }, print, report))

  const edited = edits.apply((probed) => services.describe(probed)?.description, report)
  return {
    flat: resolveTags(edited, html, ({ text }, tag) => edit.phraseOf(text, labelsByTag.get(tag))),
    groups: findGroups(document, triggersByFigure),
  }
}

/** Puts its number before each item and row that needs one. Returns the numbers of the macros, by their tags. */
function labelTriggers(
  edits: SourceEdits,
  hotspots: readonly Hotspot[],
  macroTags: ReadonlyMap<Mark, string | undefined>,
): Map<string, string[]> {
  const labelsByTag = new Map<string, string[]>()
  for (const hotspot of hotspots.filter(({ numberShows }) => numberShows)) {
    const { trigger } = hotspot
    const label = labelOf(hotspot)
    const macro = macroTags.get(trigger.mark) ?? ''
    const item = trigger.item?.list.items[trigger.item.index]
    // An attribute that holds a macro may be used more than once.
    if (traitsOf(trigger).regionIn === 'macro') labelsByTag.getOrInsert(macro, []).push(label)
    else if (item) edits.addAt(item, (offset) => edit.labelItem(item, offset, label))
  }
  return labelsByTag
}

/** Each heading that has a fence in it, with the first such. */
function headingsWithMarks(html: string): { id: string; mark: Mark }[] {
  const marksIn = ({ children }: Element): Mark[] =>
    children.flatMap((node) => (node.kind === 'element' ? marksIn(node) : (readFence(node)?.mark ?? [])))
  return new Markup(html).named('h1', 'h2', 'h3', 'h4', 'h5', 'h6').flatMap((heading) => {
    const id = heading.tag.getText('id')
    const [mark] = marksIn(heading)
    return id === undefined || mark === undefined ? [] : { id, mark }
  })
}
