import { readFence, type Mark } from '../../base/html/marks'
import { Markup, type Element } from '../../base/html/markup'
import { diagramNamed } from '../../features/diagrams/read/named-diagram'
import { groupByFigure } from '../../features/hotspots/plan/group-by-figure'
import { labelOf } from '../../features/hotspots/plan/plan-markers'
import type { Diagram } from '../../model/diagram'
import type { ReportFault } from '../../model/fault'
import { asksForMarks } from '../../model/figure-mark'
import type { FindImage } from '../../model/image'
import type { PageDescription } from '../../model/page'
import { densityOf } from '../../model/shown-size'
import { traitsOf } from '../../model/trigger-kinds'
import type { OptionalEngine } from '../../settings/options'
import * as edit from './edit-source'
import { planPrinted, type PrintedFigure } from './printed-figure'
import { SourceEdits } from './source-edits'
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
  const { images, triggers, order, diagrams, restatedLines, calloutLists } = described.description
  const diagramsByTarget = new Map(diagrams.map((diagram) => [diagram.placeholder, diagram]))
  const edits = new SourceEdits(tagged, described.description)
  const labelsByTag = new Map<string, string[]>()
  const macroTags = new Map(triggers.map(({ mark, region }) => [mark, tagOf(region)]))
  const untagged = triggers.map((trigger) => ({ ...trigger, region: withoutTags(trigger.region) }))

  const drawings = new Map(diagrams.map((diagram) => [diagram.placeholder, services.sourceOf(diagram)]))
  const findImage: FindImage = (target, use) => {
    if (!drawings.has(target)) return services.findImage(withoutTags(target), use)
    const drawing = drawings.get(target)
    return drawing && 'kind' in drawing ? drawing : { kind: 'missing' }
  }
  const figures = new Map(
    groupByFigure({ images, triggers: untagged, order }, findImage, services.report, ({ target }) =>
      withoutTags(target),
    ),
  )
  // A diagram or a dense image in a sentence is no figure, but has to be painted too.
  for (const image of images) {
    const isDiagram = diagramsByTarget.has(image.target) || diagramNamed(withoutTags(image.target), diagrams)
    const isDense = image.settings.pictures.density !== 1
    if ((isDiagram || isDense) && !figures.has(image)) figures.set(image, [])
  }
  for (const [typed, own] of figures) {
    const [diagram, tag] = [diagramsByTarget.get(typed.target), tagOf(typed.target)]
    const image = { ...typed, target: withoutTags(typed.target) }
    // An image without a tag was made by another extension, and has no macro to replace.
    const found = tag === undefined ? undefined : findImage(image.target, image)
    const isChanged = asksForMarks(image) || (found?.kind === 'file' && densityOf(image, found) !== 1)
    const file = own.length > 0 || isChanged ? found : undefined
    if (file?.kind === 'url' && asksForMarks(image))
      services.report(
        `the PDF shows ${image.target} without its marks and its crop, since it is a URL; add the file to the site`,
        image.location,
      )
    const named = diagramNamed(image.target, diagrams)
    const drawn = diagram ?? (named && findImage(image.target, image).kind === 'missing' ? named : undefined)
    const printed = drawn ? drawings.get(drawn.placeholder) : file?.kind === 'file' && file.size ? file : undefined
    const figure = printed && planPrinted(image, printed, own, services.report)
    const target = figure && services.print(figure)
    if (tag !== undefined) edits.add(edit.restateImage(tagged, image, tag, target))
    if (diagram) replaceDiagram(edits, tagged, diagram, target)

    for (const hotspot of figure?.hotspots ?? []) {
      if (!hotspot.numberShows) continue
      const { trigger } = hotspot
      const label = labelOf(hotspot)
      const macro = macroTags.get(trigger.mark) ?? ''
      const item = trigger.item?.list.items[trigger.item.index]
      // An attribute that holds a macro may be used more than once.
      if (traitsOf(trigger).regionIn === 'macro') labelsByTag.set(macro, [...(labelsByTag.get(macro) ?? []), label])
      else if (item) edits.addAt(item, (offset) => edit.labelItem(item, offset, label))
    }
  }
  for (const line of restatedLines) edits.addAt(line, (offset) => edit.restateLine(line, offset))
  for (const { items } of calloutLists)
    for (const item of items) edits.addAt(item, (offset) => edit.renumberCallout(tagged, offset, item === items[0]))
  for (const { id, mark } of headingsWithMarks(described.html)) {
    const tag = macroTags.get(mark)
    if (tag !== undefined) edits.add(edit.pinSectionId(tagged, tag, id))
  }
  const edited = edits.apply((probed) => services.describe(probed)?.description, services.report)
  return resolveTags(edited, described.html, ({ text }, tag) => edit.phraseOf(text, labelsByTag.get(tag)))
}

function replaceDiagram(edits: SourceEdits, source: string, diagram: Diagram, target: string | undefined): void {
  const { typed } = diagram
  if ('target' in typed) edits.add(edit.replaceDiagramMacro(source, diagram, target))
  else if (target !== undefined)
    edits.addAt(diagram, (offset) => edit.replaceDiagramBlock(source, diagram, typed.text, offset, target))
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
