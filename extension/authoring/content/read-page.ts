import type { Document, Registry } from '../../base/asciidoctor/types'
import { rewriteMarks } from '../../base/html/marks'
import type { Location } from '../../base/text/location'
import { groupByFigure } from '../../features/hotspots/plan/group-by-figure'
import { twinTargetsOf } from '../../features/pictures/plan/twin-targets'
import type { AsciiDocConfig, ContentFile } from '../../hosts/antora/types'
import { registerProcessors } from '../../hosts/conversion/register-processors'
import { collectFaults } from '../../model/fault'
import type { ImageUse, PageDescription, Trigger } from '../../model/page'
import { traitsOf } from '../../model/trigger-kinds'
import { OPTIONAL_ENGINES, type Settings } from '../../settings/options'
import { BlockWatcher, describeBlock, hasOnlyLeadingMacros } from './block-watcher'
import { describeItem } from './describe-item'
import { findCandidates } from './find-candidates'
import { findSteps } from './find-steps'
import { imagesOnDisk } from './images-on-disk'
import type { Block, PageReading, ShownImage } from './page-reading'
import { readNames } from './read-names'
import { readTiedNames } from './read-tied-names'

export interface PageSource {
  path: string
  /** The page as Antora has it, with the attributes of its component. */
  file: ContentFile
  config: AsciiDocConfig
  /** The hash of the page, and of each file that it has included so far. */
  sources: Map<string, string>
  settings: Settings
  load(register: (registry: Registry) => void): Document
  /** The path of the image with this target. */
  findImage: (target: string) => string | undefined
  /** Regions files as they are about to be saved. */
  drafts: ReadonlyMap<string, Buffer>
}

/** Converts a page with the build's own processors, and finds its figures and what could explain them. */
export function readPage(source: PageSource): Omit<PageReading, 'page' | 'sources'> {
  const watcher = new BlockWatcher()
  const { description, html } = convert(source, watcher)
  const placeOf = (location: Location) => placeOnDisk(location, source.path)
  const { report, faults } = collectFaults()
  const uses = description.images.filter(({ isBlock, isAlone }) => isBlock || isAlone)
  const findImage = imagesOnDisk(source.findImage, source.drafts)
  const groups = groupByFigure(description, findImage, report)
  const figureOf = new Map([...groups].flatMap(([use, own]) => own.map((trigger) => [trigger, uses.indexOf(use)])))

  const lists = watcher.blocks.map((block): Block => {
    const trigger = description.triggers.find(({ location }) => location === block.location)
    return { ...describeBlock(block), ...placeOf(block.location), figure: trigger && figureOf.get(trigger) }
  })
  const steps = findSteps(watcher, lists, uses, description.triggers)
  const macroTexts = textsOfMacros(description.triggers, html)
  const phrases = description.triggers
    .filter((trigger) => traitsOf(trigger).regionIn === 'macro' && !steps.some((step) => step.trigger === trigger))
    .map((trigger): Block => {
      const { kind, region, location } = trigger
      const item = { ...describeItem([macroTexts.get(trigger) ?? '']), slot: region, numbering: trigger.item }
      const typed = { form: 'macro', text: region } as const
      return { kind, typed, items: [item], ...placeOf(location), figure: figureOf.get(trigger) }
    })
  const candidates = findCandidates(
    uses.flatMap((use) => watcher.images.get(use) ?? []),
    watcher.blocks.map((block, index) => {
      const items = lists[index]?.items ?? []
      return items.length === 0 || items.some(({ slot }) => slot) || hasOnlyLeadingMacros(block) ? undefined : block
    }),
  )
  const stepOf = (figure: number) => {
    const index = steps.findIndex(({ figures }) => figures.includes(figure))
    return index < 0 ? undefined : lists.length + index
  }
  const describeImage = (use: ImageUse): ShownImage => ({
    use,
    image: source.findImage(use.target),
    twins: twinTargetsOf(use).flatMap((target) => source.findImage(target) ?? []),
    dark: use.attributes.dark ? source.findImage(use.attributes.dark.trim()) : undefined,
    ...placeOf(use.location),
  })
  const getNames = () => readNames(html, description, uses, findImage)
  return {
    html,
    images: description.images.map(describeImage),
    getNames,
    getAllNames: () => [...getNames(), ...readTiedNames(html, figureOf, uses, findImage)],
    faultCount: [...description.faults, ...faults].filter(({ level }) => !level).length,
    blocks: [
      ...lists,
      ...steps.map(({ block, trigger }) => ({
        ...block,
        ...(trigger && { ...placeOf(trigger.location), figure: figureOf.get(trigger) }),
      })),
      ...phrases,
    ],
    figures: uses.map((use, index) => ({
      ...describeImage(use),
      candidates: [],
      ...candidates[index],
      step: stepOf(index),
    })),
  }
}

/** `page` is the path of the page, which a location leaves out. */
export function placeOnDisk({ file, line = 1 }: Location, page: string): { file: string; line: number } {
  const src = file as ContentFile['src'] | undefined
  // A file of another branch is on no disk.
  return { file: src?.abspath ?? src?.path ?? page, line }
}

function convert(source: PageSource, { watch }: BlockWatcher): { description: PageDescription; html: string } {
  let description: PageDescription | undefined
  const onConverted = (described: PageDescription, html: string) => ((description = described), html)
  // The playbook is not at hand, and whatever draws these, they are figures.
  const host = { settings: source.settings, engines: OPTIONAL_ENGINES, findText: () => undefined, watch, onConverted }
  const html = source.load((registry) => registerProcessors(registry, host)).convert()
  if (!description) throw new Error(`${source.path} is not converted to HTML`)
  return { description, html }
}

/** As HTML. That of a macro which leads an item is the rest of that item. */
function textsOfMacros(triggers: readonly Trigger[], html: string): Map<Trigger, string> {
  const texts = new Map<Trigger, string>()
  const keep = (trigger: Trigger) => (fenced: string) => {
    const typed = trigger.item?.list.items[trigger.item.index]?.text
    if (!texts.has(trigger))
      texts.set(trigger, typed?.replace(/^hotspot:[^[]*\[[^\]]*\]/, '').replaceAll('<', '&lt;') ?? fenced)
    return fenced
  }
  rewriteMarks(html, [new Map(triggers.map((trigger) => [trigger.mark, keep(trigger)]))])
  return texts
}
