import type { Document, Registry } from '../../base/asciidoctor/types'
import type { Location } from '../../base/text/location'
import { groupByFigure } from '../../features/hotspots/plan/group-by-figure'
import type { ContentFile } from '../../hosts/antora/types'
import { registerProcessors } from '../../hosts/conversion/register-processors'
import type { FindImage } from '../../model/image'
import type { PageDescription, Trigger } from '../../model/page'
import { OPTIONAL_ENGINES } from '../../settings/options'
import type { Settings } from '../../settings/options'
import { BlockWatcher, describeBlock, hasLeadingMacros } from './block-watcher'
import { describeItem } from './describe-item'
import { findCandidates } from './find-candidates'
import type { Block, PageReading } from './page-reading'

export interface PageSource {
  path: string
  settings: Settings
  load(register: (registry: Registry) => void): Document
  /** The path of the image with this target. */
  findImage(target: string): string | undefined
  hasRegionsFile(image: string): boolean
}

/** Converts a page with the build's own processors, and finds its figures and what could explain them. */
export function readPage(source: PageSource): Pick<PageReading, 'figures' | 'blocks'> {
  const watcher = new BlockWatcher()
  const { description, html } = convert(source, watcher)
  const placeOf = ({ file, line = 1 }: Location) => ({
    file: (file as ContentFile['src'] | undefined)?.abspath ?? source.path,
    line,
  })
  const uses = description.images.filter(({ isBlock, isAlone }) => isBlock || isAlone)
  const groups = groupByFigure(description, standInFor(source), () => undefined)
  const figureOf = new Map([...groups].flatMap(([use, own]) => own.map((trigger) => [trigger, uses.indexOf(use)])))

  const watched = watcher.blocks.filter((block) => !hasLeadingMacros(block) || describeBlock(block).hasLine)
  const lists = watched.map((block): Block => {
    const trigger = description.triggers.find(({ location }) => location === block.location)
    return { ...describeBlock(block), ...placeOf(block.location), figure: trigger && figureOf.get(trigger) }
  })
  const phrases = description.triggers
    .filter((trigger) => !watcher.blocks.some(({ location }) => location === trigger.location) && !isCallout(trigger))
    .map((trigger): Block => {
      const item = { ...describeItem([textOfMacro(trigger, html)]), slot: trigger.region, numbering: trigger.item }
      const place = placeOf(trigger.location)
      return { kind: 'phrase', outline: '', hasLine: false, items: [item], ...place, figure: figureOf.get(trigger) }
    })
  const candidates = findCandidates(
    uses.flatMap((use) => watcher.images.get(use) ?? []),
    watched.map((block, index) =>
      lists[index]?.items.some(({ slot }) => slot) || !lists[index]?.items.length ? undefined : block,
    ),
  )
  return {
    blocks: [...lists, ...phrases],
    figures: uses.map((use, index) => ({
      use,
      image: source.findImage(use.target),
      ...placeOf(use.location),
      candidates: [],
      ...candidates[index],
    })),
  }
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

/** Only whether an image has a regions file matters to which figure a trigger gets. */
function standInFor(source: PageSource): FindImage {
  return (target) => {
    const path = source.findImage(target)
    if (path === undefined || !source.hasRegionsFile(path)) return { kind: 'missing' }
    return { kind: 'file', url: '', contents: Buffer.of(), getNamedShapes: () => new Map() }
  }
}

/** Those of a diagram are tied by their numbers, and no text says their region. */
function isCallout({ region, item }: Trigger): boolean {
  return item !== undefined && /^<\d+>$/.test(region)
}

function textOfMacro({ mark, item }: Trigger, html: string): string {
  if (item)
    return item.list.items[item.index]?.text.replace(/^hotspot:[^[]*\[[^\]]*\]/, '').replaceAll('<', '&lt;') ?? ''
  return html.slice(html.indexOf(`<!--figures:${mark}-->`), html.indexOf(`<!--/figures:${mark}-->`))
}
