import { batch } from '@preact/signals'
import { freeName } from '../../../../regions/file/free-name'
import { replaceRegion } from '../../../../regions/grammar/replace-region'
import { splitRegion, withParts } from '../../../../regions/grammar/split-regions'
import type { Image } from '../state/files'
import { advance, current, regionOf, tied } from '../state/items'
import { arePainted, withPlace } from '../state/places'
import { change, isOnPage, keepOnly, naming, newRegion, regions, restate, selected } from '../state/regions'
import { isSelected, select, type Part } from '../state/selection'
import { boundsOf, footprintOf, moved, rectangleOf, type Outline } from './geometry'
import { formatOutline, holdSelection, selectedParts } from './outlines'

/** As the region of the current item or one of its own, which is then named, or as one more part of the selected one. */
export function addOutline(outline: Outline, image: Image, { joinsSelected = false } = {}): void {
  const text = formatOutline(outline, image)
  const target = joinsSelected ? selected.value : undefined
  batch(() => {
    if (target)
      restate(
        target.id,
        withParts(target.region, (parts) => [...parts, text]),
      )
    const part = target ? { id: target.id, part: splitRegion(target.region).parts.length } : addRegion(text, image, {})
    select([part], { fresh: true })
    naming.value = part.id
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
  const gesture = {}
  batch(() => {
    const copies = regions.value.flatMap(({ id, name }) => {
      const own = parts.filter((part) => part.id === id)
      const texts = own.map(({ outline }) =>
        formatOutline(moved(outline, { x: to.x - from.x, y: to.y - from.y }, image.size), image),
      )
      if (own.length === 0) return []
      const copy = addRegion(texts.join(' + '), image, gesture, name.replace(/-\d+$/, ''))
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

/** The region keeps the first of `count` equal parts, and each other part is a region for the next item. */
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
  const [gesture, kept] = [{}, selectedParts(image)]
  batch(() => {
    hold.reshape(first, gesture)
    const stem = region.name.replace(/-\d+$/, '')
    select([...kept, ...others.map((other) => addRegion(formatOutline(other, image), image, gesture, stem))])
  })
}

export function removeSelected(): void {
  const next = regions.value.flatMap((region) => {
    if (!isSelected(region)) return region
    const rest = splitRegion(region.region).parts.filter((_, part) => !isSelected({ id: region.id, part }))
    return rest.length > 0 ? { ...region, region: withParts(region.region, () => rest) } : []
  })
  if (selected.value) keepOnly(next)
  select([])
}

/** An item that has a named region keeps it, at the new place. */
function addRegion(text: string, image: Image, gesture: object, stem?: string): Part {
  const [item, all] = [current.value, regions.value]
  const former = regionOf(item?.key)
  let { id } = former ?? { id: -1 }
  if (former && !isOnPage(former)) restate(id, replaceRegion(former.region, text, image.size), gesture)
  else {
    const region = newRegion(
      freeName(all, item?.name ?? stem),
      withPlace(text, arePainted.value && !item?.sentence ? 'none' : undefined),
    )
    id = region.id
    change(item ? tied([...all, region], item.key, id) : [...all, region], gesture)
  }
  if (item) advance()
  return { id, part: 0 }
}
