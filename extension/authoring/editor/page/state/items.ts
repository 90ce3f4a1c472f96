import { batch, computed, signal } from '@preact/signals'
import { freeName } from '../../../../regions/file/free-name'
import { coordinatesOf } from '../../../../regions/grammar/format-region'
import { splitRegion } from '../../../../regions/grammar/split-regions'
import type { OpenedItem } from '../../messages'
import { change, currentItem, isOnPage, newRegion, regions, type Region } from './regions'

// The page's own items, and the regions that they are tied to.

export const items = signal<readonly OpenedItem[]>([])
/** The key of an item of the list that shows. */
const shownItem = signal<string | undefined>()
export const group = computed(
  () => items.value.find(({ key }) => key === (currentItem.value ?? shownItem.value))?.group ?? 0,
)
export const shownItems = computed(() => items.value.filter((item) => item.group === group.value))
export const names = computed(() => items.value.filter(({ sentence }) => sentence))
/** The names show beside a list, which stays while they are worked on. */
const latestList = signal(0)
export const listGroup = computed(() => (group.value === names.value[0]?.group ? latestList.value : group.value))
export const listItems = computed(() => items.value.filter((item) => item.group === listGroup.value && !item.sentence))
/** Once a list has a region, the names in its items are about to become part of those triggers. */
export const freeNames = computed(() => {
  const taken = listItems.value.some(({ key }) => regionOf(key)) ? listItems.value : []
  const isTaken = ({ key, text, sentence }: OpenedItem) =>
    !regionOf(key) && taken.some((item) => item.text.includes(`${sentence?.before ?? ''}${text}`))
  return names.value.filter((name) => !isTaken(name))
})
export const current = computed(() => items.value.find(({ key }) => key === currentItem.value))

export function titleOf({ sentence, text, number }: OpenedItem): string {
  return sentence ? `the name ${text}` : `item ${number}`
}

export function regionOf(key: string | undefined, among = regions.value): Region | undefined {
  return among.find((region) => key !== undefined && region.items.includes(key))
}

/** The regions of a file with their items, and after them one for each item that has more than a name. */
export function withItems(stored: readonly Region[], all: readonly OpenedItem[]): Region[] {
  const keysOf = (name: string) => all.filter(({ slot }) => slot.normalize() === name).map(({ key }) => key)
  const named = stored.map((region, index) => ({
    ...region,
    items: stored.findIndex(({ name }) => name === region.name) === index && region.name ? keysOf(region.name) : [],
  }))
  const typed = all.filter(({ key, slot }) => slot && !regionOf(key, named))
  return [...named, ...typed.map(({ key, slot }) => ({ ...newRegion('', slot), items: [key], isTyped: true }))]
}

export function slotsOf(among: readonly Region[]): string[] {
  return items.value.map(({ key }) => {
    const region = regionOf(key, among)
    return region ? (isOnPage(region) ? region.region : region.name) : ''
  })
}

/** A list that has some regions has had its turn, so none of its items waits for one. */
export function showGroup(position: number): void {
  const own = items.value.filter((item) => item.group === position)
  batch(() => {
    latestList.value = own[0]?.sentence ? 0 : position
    shownItem.value = own[0]?.key
    currentItem.value = own.some(({ key }) => regionOf(key)) ? undefined : own[0]?.key
  })
}

/** Turns to the list or to the names, and stays at the current item if that is among them. */
export function turnTo(position: number): void {
  if (position === group.value) return
  batch(() => {
    currentItem.value = undefined
    shownItem.value = items.value.find((item) => item.group === position)?.key
  })
}

/** On to the next item that has no region. */
export function advance(): void {
  const later = shownItems.value.slice(shownItems.value.findIndex(({ key }) => key === currentItem.value) + 1)
  batch(() => {
    shownItem.value = currentItem.value ?? shownItem.value
    currentItem.value = later.find(({ key }) => !regionOf(key))?.key
  })
}

/** Gives the item to the region with this ID, or to none. A region that only the page gave goes with its item. */
export function tied(among: readonly Region[], key: string, id: number | undefined): Region[] {
  return among
    .map((region) => ({
      ...region,
      items: [...region.items.filter((own) => own !== key), ...(region.id === id ? [key] : [])],
    }))
    .filter((region) => !isOnPage(region) || region.items.length > 0)
}

export function tieToCurrent(id: number): void {
  const key = currentItem.value
  if (key === undefined) return
  batch(() => {
    change(tied(regions.value, key, id))
    advance()
  })
}

export function hasTypedCoordinates(region: Region): boolean {
  return isOnPage(region) && splitRegion(region.region).parts.some((part) => coordinatesOf(part))
}

/** Moves them to the regions file, under their items' names. Items with the same coordinates share one. */
export function nameTypedRegions(): void {
  let next = [...regions.value]
  for (const typed of regions.value.filter(hasTypedCoordinates)) {
    const [key = ''] = typed.items
    const twin = next.find((other) => !isOnPage(other) && other.region === typed.region)
    const name = freeName(next, items.value.find((item) => item.key === key)?.name)
    next = twin ? tied(next, key, twin.id) : next.map((other) => (other.id === typed.id ? { ...other, name } : other))
  }
  change(next)
}
