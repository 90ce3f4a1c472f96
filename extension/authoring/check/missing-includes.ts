import { readFence } from '../../base/html/marks'
import { Markup } from '../../base/html/markup'
import { decodeHTML } from '../../base/parsers'
import { groupByFigure } from '../../features/hotspots/plan/group-by-figure'
import type { Fault } from '../../model/fault'
import type { SitePage } from '../content/site-pages'

/** What Antora puts in place of an include that it cannot find. */
const UNRESOLVED = /Unresolved include directive in .*? - include::(.*?)\[/g

/** Where the HTML of a page lacks an include that a build may find. */
export function findGaps({ html }: SitePage, isOutOfSight: (target: string) => boolean): number[] {
  return Array.from(html.matchAll(UNRESOLVED)).flatMap(({ 1: target = '', index }) =>
    isOutOfSight(decodeHTML(target)) ? index : [],
  )
}

/**
 * The faults that hold whatever is missing at `gaps`, which may be attributes, figures or the further items of a list.
 * They are those of an image macro, and the bad regions of a trigger that has no gap between its figure and itself.
 */
export function sureFaults(faults: readonly Fault[], page: SitePage, gaps: readonly number[]): readonly Fault[] {
  if (gaps.length === 0 || faults.length === 0) return faults
  const { description, findImage, html } = page
  const starts = new Map(new Markup(html).leaves.toReversed().map((leaf) => [readFence(leaf)?.mark, leaf.start]))
  const startOf = ({ mark }: { mark: number }) => starts.get(mark) ?? Infinity
  const triggers = [...groupByFigure(description, findImage, () => undefined)].flatMap(([figure, own]) => {
    const end = gaps.find((gap) => gap > startOf(figure)) ?? Infinity
    return own.filter((trigger) => startOf(trigger) > startOf(figure) && startOf(trigger) < end)
  })
  const ofImages = new Set(description.images.map(({ location }) => location))
  const ofTriggers = new Set(triggers.map(({ location }) => location))
  // Those that were found while the page was read count the items of a list.
  const isOfRegion = (message: string) => !description.faults.some((fault) => fault.message === message)
  return faults
    .filter(({ location, message }) => ofImages.has(location) || (ofTriggers.has(location) && isOfRegion(message)))
    .filter(({ message }) => !/\{[\w-]+\}/.test(message))
}
