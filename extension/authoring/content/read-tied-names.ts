import { isDeepStrictEqual } from 'node:util'
import { Markup, textOf } from '../../base/html/markup'
import type { Span } from '../../base/text/edits'
import { findNames } from '../../features/hotspots/labels/find-names'
import { placeTriggers } from '../../features/hotspots/labels/look-at-figures'
import type { FindImage, ImageSource } from '../../model/image'
import type { ImageUse, Trigger } from '../../model/page'
import { boundsOf } from '../../model/shape'
import { traitsOf } from '../../model/trigger-kinds'
import { labelKey } from '../../regions/file/label-key'
import { splitRegion } from '../../regions/grammar/split-regions'
import type { LitName } from './page-reading'

/**
 * The names in a page's items, rows and macros, and the whole text of a macro that holds none.
 * One lights a figure if it is the label of a region that its trigger lights there.
 */
export function readTiedNames(
  html: string,
  figureOf: ReadonlyMap<Trigger, number>,
  uses: readonly ImageUse[],
  findImage: FindImage,
): LitName[] {
  if (figureOf.size === 0) return []
  const markup = new Markup(html)
  const placed = placeTriggers(markup, [...figureOf.keys()])
  const names = findNames(markup)
  const phrases = placed
    .filter((it) => traitsOf(it.trigger).markup === 'phrase' && !names.some((name) => overlap(name, it)))
    .map(({ start, end }) => ({ start, end, text: textOf(new Markup(html.slice(start, end))).trim() }))
  const sources = uses.map((use) => findImage(use.target, use))
  return [...names, ...phrases].flatMap(({ text, start, end }) => {
    const around = placed.filter((it) => overlap(it, { start, end })).map(({ trigger }) => trigger)
    const own = around.find((trigger) => isLabelOf(text, trigger, sources[figureOf.get(trigger) ?? -1]))
    return around.length > 0 ? { text, span: { start, end }, lights: own && figureOf.get(own) } : []
  })
}

function overlap(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end
}

function isLabelOf(text: string, { region }: Trigger, source: ImageSource | undefined): boolean {
  const { shapes, labels } = (source?.kind === 'file' ? source.getStored?.() : undefined) ?? {}
  if (!shapes || shapes === 'unreadable') return false
  const lit = splitRegion(region).parts.flatMap((name) => shapes.get(name.normalize()) ?? [])
  const control = labels?.get(labelKey(text)) ?? []
  return control.some((shape) => lit.some((other) => isDeepStrictEqual(boundsOf(shape), boundsOf(other))))
}
