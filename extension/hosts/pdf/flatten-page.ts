import * as edit from './edit-source'
import { canvasOf } from '../../features/hotspots/plan/canvas-of'
import { groupByFigure } from '../../features/hotspots/plan/group-by-figure'
import { numberTriggers } from '../../features/hotspots/plan/number-triggers'
import type { Diagram } from '../../model/diagram'
import type { FindImage, ImageFile } from '../../model/image'
import type { ImageUse, PageDescription, Trigger } from '../../model/page'
import { resolveRegion } from '../../regions/grammar/resolve-region'
import { SourceLines } from './source-lines'
import { resolveTags, tagMacros, tagOf, withoutTags } from './tag-macros'

/** A figure that has to be painted for print. */
export interface PrintedFigure {
  image: ImageUse
  /** A diagram here is one that the website lacks, and so is not drawn yet. */
  source: ImageFile | Diagram
  /** No label means no marker. */
  regions: { region: string; label?: string }[]
}

export interface FlattenServices {
  /** Converts AsciiDoc with our processors, and logs nothing. */
  describe(source: string): { description: PageDescription; html: string } | undefined
  findImage: FindImage
  /** Asked once for each diagram, in order. Undefined if it is known not to draw. */
  sourceOf(diagram: Diagram): PrintedFigure['source'] | undefined
  /** Returns the target of the image, which is painted later. */
  print(figure: PrintedFigure): string
}

const ignore = () => undefined

/** Rewrites a page, whose includes and conditionals are resolved, into AsciiDoc that needs no extension. */
export function flattenPage(source: string, services: FlattenServices): string {
  const tagged = tagMacros(source)
  const described = services.describe(tagged)
  if (!described) return source
  const { images, triggers, diagrams, restatedLines, calloutLists } = described.description
  const diagramsByTarget = new Map(diagrams.map((diagram) => [diagram.placeholder, diagram]))
  const lines = new SourceLines(tagged)
  const labelsByTag = new Map<string, string[]>()

  const figures = images.filter(({ isBlock }) => isBlock)
  for (const [typed, own] of groupByFigure(triggers, figures, ignore)) {
    const [diagram, tag] = [diagramsByTarget.get(typed.target), tagOf(typed.target)]
    const image = { ...typed, target: withoutTags(typed.target) }
    // An image without a tag was made by another extension, and has no macro to replace.
    const file = tag !== undefined && own.length > 0 ? services.findImage(image.target, image) : undefined
    const printed = diagram ? services.sourceOf(diagram) : file?.kind === 'file' && file.size ? file : undefined
    const regions = printed ? labelRegions(image, printed, own) : []
    const target = printed && services.print({ image, source: printed, regions })
    if (tag !== undefined) edit.restateImage(lines, image, tag, target)
    if (diagram) edit.replaceDiagram(lines, diagram, target)

    for (const { trigger, label, showsOwnNumber } of regions) {
      if (label === undefined || showsOwnNumber) continue
      const [macro, item] = [tagOf(trigger.region), trigger.item?.list.items[trigger.item.index]]
      // An attribute that holds a macro may be used more than once.
      if (macro !== undefined) labelsByTag.set(macro, [...(labelsByTag.get(macro) ?? []), label])
      else if (item) edit.labelItem(lines, item, label)
    }
  }
  for (const line of restatedLines) edit.restateLine(lines, line)
  for (const list of calloutLists) edit.renumberCallouts(lines, list)
  for (const [, id = '', mark] of described.html.matchAll(/<h\d id="([^"]+)"[^\n]*?<!--figures:(\d+)-->/g)) {
    edit.pinSectionId(lines, tagOf(triggers.find((trigger) => trigger.mark === Number(mark))?.region ?? ''), id)
  }
  return resolveTags(lines.toString(), described.html, ({ text }, tag) => edit.phraseOf(text, labelsByTag.get(tag)))
}

/** A region with a fault gets no number, as on the website. Those of a diagram that is not drawn yet are trusted. */
function labelRegions(image: ImageUse, source: PrintedFigure['source'], triggers: readonly Trigger[]) {
  const canvas = 'kind' in source ? canvasOf(image, source) : undefined
  const all = triggers.map((trigger) => ({ trigger, region: withoutTags(trigger.region) }))
  const valid = all.filter(({ region }) => !canvas || resolveRegion(region, canvas, ignore).length > 0)
  const numbers = new Map(
    numberTriggers(valid.map(({ trigger }) => trigger)).map((numbering, index) => [valid[index], numbering]),
  )
  return all.map((entry) => {
    const { number, series = '', isFromList = false } = numbers.get(entry) ?? {}
    const label = number === undefined || image.settings.hotspots.markers === 'never' ? undefined : series + number
    return { ...entry, label, showsOwnNumber: isFromList && !series }
  })
}
