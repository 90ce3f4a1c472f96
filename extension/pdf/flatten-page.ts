import { canvasOf } from '../hotspots/plan/canvas-of'
import { groupByFigure } from '../hotspots/plan/group-by-figure'
import { numberTriggers } from '../hotspots/plan/number-triggers'
import type { Diagram } from '../model/diagram'
import type { FindImage, ImageFile } from '../model/image'
import type { ImageUse, PageDescription, Trigger } from '../model/page'
import { resolveRegion } from '../regions/resolve-region'
import {
  formatLabel,
  labelItem,
  renumberCallouts,
  replaceDiagram,
  replaceImage,
  restateLabel,
  restateLine,
} from './edit-source'
import { SourceLines } from './source-lines'
import { resolveTags, tagMacros, tagOf, withoutTags } from './tag-macros'

/** A figure that has to be painted for print. */
export interface PrintedFigure {
  image: ImageUse
  source: ImageFile | Diagram
  /** No label means no marker. */
  regions: { region: string; label?: string }[]
}

export interface FlattenServices {
  /** Converts AsciiDoc with our processors, and logs nothing. */
  describe(source: string): { description: PageDescription; html: string } | undefined
  findImage: FindImage
  /** Whether the diagram is known not to draw. */
  hasFailed(diagram: Diagram): boolean
  /** Returns the target of the image, which is painted later. */
  print(figure: PrintedFigure): string
}

const ignore = () => undefined

/**
 * Rewrites a page, whose includes and conditionals are resolved, into AsciiDoc that needs no extension.
 * Its faults are not reported again: the website's conversion has done that.
 */
export function flattenPage(source: string, services: FlattenServices): string {
  const tagged = tagMacros(source)
  const described = services.describe(tagged)
  if (!described) return source
  const { images, triggers, diagrams, restatedLines, calloutLists } = described.description
  const lines = new SourceLines(tagged)
  const labelsByTag = new Map<string, string>()

  const figures = images.filter(({ isBlock }) => isBlock)
  for (const [image, own] of groupByFigure(triggers, figures, ignore)) {
    const diagram = diagrams.find(({ placeholder }) => placeholder === image.target)
    const figure = planFigure(image, own, diagram, services)
    const target = figure && services.print(figure)
    restateLabel(lines, image)
    if (diagram) replaceDiagram(lines, diagram, target)
    else if (target !== undefined) replaceImage(lines, image, target)

    for (const { trigger, label, isFromList, series } of figure?.regions ?? []) {
      if (label === undefined || (isFromList && series === undefined)) continue
      const [tag, item] = [tagOf(trigger.region), trigger.item?.list.items[trigger.item.index]]
      if (tag !== undefined) labelsByTag.set(tag, formatLabel(label))
      else if (item) labelItem(lines, item, label)
    }
  }
  for (const line of restatedLines) restateLine(lines, line)
  for (const list of calloutLists) renumberCallouts(lines, list)
  return resolveTags(lines.toString(), described.html, ({ text }, tag) => {
    return [text.trim(), labelsByTag.get(tag)].filter(Boolean).join('{nbsp}') || '{empty}'
  })
}

function planFigure(
  image: ImageUse,
  triggers: readonly Trigger[],
  diagram: Diagram | undefined,
  services: FlattenServices,
) {
  const found = diagram || triggers.length === 0 ? undefined : services.findImage(image.target, image)
  const file = found?.kind === 'file' && found.size ? found : undefined
  const source = diagram && !services.hasFailed(diagram) ? diagram : file
  if (!source) return undefined
  // A diagram is not drawn yet, so its regions are taken on trust.
  const canvas = file && canvasOf(image, file)
  const valid = triggers.filter(
    ({ region }) => !canvas || resolveRegion(withoutTags(region), canvas, ignore).length > 0,
  )
  const regions = numberTriggers(valid.map((trigger) => ({ trigger }))).map((numbered) => ({
    ...numbered,
    region: withoutTags(numbered.trigger.region),
    label: image.settings.hotspots.markers === 'never' ? undefined : (numbered.series ?? '') + numbered.number,
  }))
  return { image, source, regions }
}
