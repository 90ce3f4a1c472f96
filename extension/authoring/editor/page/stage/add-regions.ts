import { batch } from '@preact/signals'
import { freeName } from '../../../../regions/file/free-name'
import { replaceRegion } from '../../../../regions/grammar/replace-region'
import { splitRegion, withParts } from '../../../../regions/grammar/split-regions'
import type { Image } from '../state/files'
import { addRedaction } from '../state/flags'
import { isSelected, select, type Part } from '../state/focus'
import { change, regions } from '../state/history'
import { current, freeItemsAfter, goOnFrom, isFree, itemOf, items } from '../state/items'
import { arePainted, withPlace } from '../state/places'
import { keepOnly, restate, selected } from '../state/regions'
import { tool } from '../state/view'
import { nameFor, newRegion, regionOf, tied, type Item } from '../work/region'
import { boundsOf, footprintOf, moved, rectangleOf, type Outline } from './geometry'
import { formatOutline, holdSelection, selectedParts } from './outlines'

/** As the region of the current item or one of its own, or as one more part of the selected one. */
export function addOutline(outline: Outline, image: Image, { joinsSelected = false } = {}): void {
  const text = formatOutline(outline, image)
  const target = joinsSelected ? selected.value : undefined
  const item = current.value
  const former = regionOf(item?.key, regions.value)
  batch(() => {
    if (target) {
      restate(
        target.id,
        withParts(target.region, (parts) => [...parts, text]),
      )
      select([{ id: target.id, part: splitRegion(target.region).parts.length }], 'drawing')
    } else if (tool.value === 'redact') {
      addRedaction(text)
    } else if (item && former && !former.isTyped && former.items.length === 1) {
      // It keeps its name and the place of its marker.
      restate(former.id, replaceRegion(former.region, text, image.size))
      select([{ id: former.id, part: 0 }], 'drawing')
      goOnFrom(item)
    } else select([addRegion(text, item, {})], 'drawing')
  })
}

/** A copy of the selection beside it: to the right of what is about square, as in a toolbar, and else below. */
export function duplicateSelected(image: Image): void {
  const [hold, parts] = [holdSelection(image), selectedParts(image)]
  if (!hold) return
  const { x, width, height } = boundsOf(hold.outline)
  const isBeside = width <= 2 * height && x + 2 * width <= image.size.width
  const wish = isBeside ? { x: width || image.size.width / 20, y: 0 } : { x: 0, y: height || image.size.height / 20 }
  const [from, to] = [footprintOf(hold.outline), footprintOf(moved(hold.outline, wish, image.size))]
  const [gesture, takers] = [{}, takersOfCopies()]
  batch(() => {
    const copies = regions.value.flatMap(({ id, name }) => {
      const own = parts.filter((part) => part.id === id)
      const texts = own.map(({ outline }) =>
        formatOutline(moved(outline, { x: to.x - from.x, y: to.y - from.y }, image.size), image),
      )
      if (own.length === 0) return []
      const copy = addRegion(texts.join(' + '), takers.shift(), gesture, stemOf(name))
      return own.map((_, part) => ({ ...copy, part }))
    })
    select(copies)
  })
}

/** The selected rectangle, if that is all that is selected. */
export function splittable(image: Image): Outline | undefined {
  const [first, second] = selectedParts(image)
  return !second && first?.outline.kind === 'rectangle' ? first.outline : undefined
}

/** The items that the parts of the selected region would go to, from its first part on. */
export function takersOfParts(): Item[] {
  const own = selected.value && itemOf(selected.value)
  return [...(own ? [own] : []), ...takersOfCopies()]
}

/** The region keeps the first of `count` equal parts, and each other part is a new region. */
export function splitSelected(count: number, into: 'rows' | 'columns', image: Image): void {
  const [outline, hold, region] = [splittable(image), holdSelection(image), selected.value]
  if (!outline || !hold || !region) return
  const { x, y, width, height } = footprintOf(outline)
  const [first = outline, ...others] = Array.from({ length: count }, (_, index) =>
    rectangleOf(
      into === 'rows'
        ? { x, y: y + (height * index) / count, width, height: height / count }
        : { x: x + (width * index) / count, y, width: width / count, height },
    ),
  )
  const [gesture, kept, [own, ...takers]] = [{}, selectedParts(image), takersOfParts()]
  batch(() => {
    hold.reshape(first, gesture)
    if (own && isFree(own)) change(tied(regions.value, own.key, region), gesture)
    const added = others.map((it) => addRegion(formatOutline(it, image), takers.shift(), gesture, stemOf(region.name)))
    select([...kept, ...added])
  })
}

export function removeSelected(): void {
  const next = regions.value.flatMap((region) => {
    if (!isSelected(region)) return region
    const rest = splitRegion(region.region).parts.filter((_, part) => !isSelected({ id: region.id, part }))
    return rest.length > 0 ? { ...region, region: withParts(region.region, () => rest) } : []
  })
  if (selected.value) keepOnly(next)
}

/** The items with no region that follow those of the selection. If it has none, those that wait. */
function takersOfCopies(): Item[] {
  const owners = regions.value.filter(isSelected).map(itemOf)
  const last = items.value.findLast((item) => owners.includes(item))
  if (last) return freeItemsAfter(last)
  return current.value ? [current.value, ...freeItemsAfter(current.value)] : []
}

function addRegion(text: string, item: Item | undefined, gesture: object, stem?: string): Part {
  const place = arePainted.value && !item?.sentence ? 'none' : undefined
  const region = newRegion(freeName(regions.value, item ? nameFor(item) : stem), withPlace(text, place))
  const all = [...regions.value, region]
  change(item ? tied(all, item.key, region) : all, gesture)
  if (item) goOnFrom(item)
  return { id: region.id, part: 0 }
}

function stemOf(name: string): string {
  return name.replace(/-\d+$/, '')
}
