import * as edit from './edit-source'
import { diagramNamed } from '../../features/diagrams/read/named-diagram'
import { groupByFigure } from '../../features/hotspots/plan/group-by-figure'
import { labelOf } from '../../features/hotspots/plan/plan-markers'
import type { Diagram } from '../../model/diagram'
import type { ReportFault } from '../../model/fault'
import type { FindImage } from '../../model/image'
import type { PageDescription } from '../../model/page'
import type { OptionalEngine } from '../../settings/options'
import { planPrinted, type PrintedFigure } from './printed-figure'
import { SourceLines } from './source-lines'
import { resolveTags, tagMacros, tagOf, withoutTags } from './tag-macros'

export interface FlattenServices {
  engines: readonly OptionalEngine[]
  /** Converts AsciiDoc with our processors, and logs nothing. */
  describe(source: string): { description: PageDescription; html: string } | undefined
  findImage: FindImage
  /** Asked for each diagram, in order. Undefined if it is known not to draw. */
  sourceOf(diagram: Diagram): PrintedFigure['source'] | undefined
  /** Returns the target of the image, which is painted later. */
  print(figure: PrintedFigure): string
  report: ReportFault
}

/** Rewrites a page, whose includes and conditionals are resolved, into AsciiDoc that needs no extension. */
export function flattenPage(source: string, services: FlattenServices): string {
  const tagged = tagMacros(source, services.engines)
  const described = services.describe(tagged)
  if (!described) return source
  const { images, triggers, diagrams, restatedLines, calloutLists } = described.description
  const diagramsByTarget = new Map(diagrams.map((diagram) => [diagram.placeholder, diagram]))
  const lines = new SourceLines(tagged)
  const labelsByTag = new Map<string, string[]>()
  const macroTags = new Map(triggers.map(({ mark, region }) => [mark, tagOf(region)]))
  const untagged = triggers.map((trigger) => ({ ...trigger, region: withoutTags(trigger.region) }))

  const findImage: FindImage = (target, use) => services.findImage(withoutTags(target), use)
  const figures = new Map(
    groupByFigure({ images, triggers: untagged }, findImage, services.report, ({ target }) => withoutTags(target)),
  )
  // A diagram in a sentence is no figure, but has to be printed too.
  for (const image of images) {
    const isDiagram = diagramsByTarget.has(image.target) || diagramNamed(withoutTags(image.target), diagrams)
    if (isDiagram && !figures.has(image)) figures.set(image, [])
  }
  for (const [typed, own] of figures) {
    const [diagram, tag] = [diagramsByTarget.get(typed.target), tagOf(typed.target)]
    const image = { ...typed, target: withoutTags(typed.target) }
    // An image without a tag was made by another extension, and has no macro to replace.
    const file = tag !== undefined && own.length > 0 ? findImage(image.target, image) : undefined
    const named = diagramNamed(image.target, diagrams)
    const drawn = diagram ?? (named && findImage(image.target, image).kind === 'missing' ? named : undefined)
    const printed = drawn ? services.sourceOf(drawn) : file?.kind === 'file' && file.size ? file : undefined
    const figure = printed && planPrinted(image, printed, own, services.report)
    const target = figure && services.print(figure)
    if (tag !== undefined) edit.restateImage(lines, image, tag, target)
    if (diagram) edit.replaceDiagram(lines, diagram, target)

    for (const hotspot of figure?.hotspots ?? []) {
      if (!hotspot.numberShows) continue
      const [{ trigger }, label] = [hotspot, labelOf(hotspot)]
      const [macro, item] = [macroTags.get(trigger.mark), trigger.item?.list.items[trigger.item.index]]
      // An attribute that holds a macro may be used more than once.
      if (macro !== undefined) labelsByTag.set(macro, [...(labelsByTag.get(macro) ?? []), label])
      else if (item) edit.labelItem(lines, item, label)
    }
  }
  for (const line of restatedLines) edit.restateLine(lines, line)
  for (const list of calloutLists) edit.renumberCallouts(lines, list)
  for (const [, id = '', mark] of described.html.matchAll(/<h\d id="([^"]+)"[^\n]*?<!--figures:(\d+)-->/g)) {
    edit.pinSectionId(lines, macroTags.get(Number(mark)), id)
  }
  return resolveTags(lines.toString(), described.html, ({ text }, tag) => edit.phraseOf(text, labelsByTag.get(tag)))
}
