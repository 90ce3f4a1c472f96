import { batch, computed, signal } from '@preact/signals'
import { freeName } from '../../../../regions/file/free-name'
import { coordinatesOf } from '../../../../regions/grammar/format-region'
import { splitRegion } from '../../../../regions/grammar/split-regions'
import { namedOf, nameFor, newRegion, regionOf, tied, type Item, type Region } from '../work/region'
import { cursor, focus, select } from './focus'
import { change, disk, regions } from './history'

// The page's own items, and the regions that they are tied to.

export const items = computed(() => disk.value.items)
/** The keys of the items that the writer has turned to, the latest first. A list shows while one of its items is left. */
const visited = signal<readonly number[]>([])
const visitedItems = computed(() =>
  [cursor.value, ...visited.value].flatMap((key) => items.value.find((item) => item.key === key) ?? []),
)
export const group = computed(() => visitedItems.value[0]?.group ?? 0)
export const names = computed(() => items.value.filter(({ sentence }) => sentence))
/** The names show beside a list, which stays while they are worked on. */
export const listGroup = computed(() => visitedItems.value.find(({ sentence }) => !sentence)?.group ?? 0)
export const listItems = computed(() => items.value.filter((item) => item.group === listGroup.value && !item.sentence))
/** Once a list has a region, the names in its items are about to become part of those triggers. */
export const freeNames = computed(() => {
  const taken = listItems.value.every(isFree) ? [] : listItems.value
  const isTaken = (name: Item) =>
    isFree(name) && taken.some((item) => item.text.includes(`${name.sentence?.before ?? ''}${name.text}`))
  return names.value.filter((name) => !isTaken(name))
})
/** The item that the next region is for. */
export const current = computed(() => {
  const item = items.value.find(({ key }) => key === cursor.value)
  return item && (focus.value === 'item' || isFree(item) ? item : freeItemsAfter(item)[0])
})

export function titleOf({ sentence, text, number }: Item): string {
  return sentence ? `the name ${text}` : `item ${number}`
}

export function isFree({ key }: Item): boolean {
  return !regionOf(key, regions.value)
}

/** Those of its list that have no region. */
export function freeItemsAfter(item: Item): Item[] {
  const fellows = item.sentence ? freeNames.value : items.value.filter((other) => other.group === item.group)
  return fellows.filter((other) => items.value.indexOf(other) > items.value.indexOf(item) && isFree(other))
}

/** Of several, the one in the list that shows. */
export function itemOf(region: Region): Item | undefined {
  const own = items.value.filter(({ key }) => region.items.includes(key))
  return own.find((item) => item.group === group.value) ?? own[0]
}

/** Shows the list of an item. That item waits for a region, unless it has one. */
export function startAt(item: Item | undefined): void {
  batch(() => {
    turnTo(item?.group ?? 0)
    cursor.value = item && isFree(item) ? item.key : undefined
    select([])
  })
}

/** A list that has some regions has had its turn, so none of its items waits for one. */
export function showGroup(position: number): void {
  const own = items.value.filter((item) => item.group === position)
  startAt(own.find((item) => !isFree(item)) ?? own[0])
}

/** Turns to a list or to the names, and stays at the current item if that is among them. */
export function turnTo(position: number): void {
  const keys = items.value.filter((item) => item.group === position).map(({ key }) => key)
  batch(() => {
    if (position !== group.value) cursor.value = undefined
    visited.value = [...keys, ...visitedItems.value.map(({ key }) => key).filter((key) => !keys.includes(key))]
  })
}

export function chooseItem(item: Item): void {
  const region = regionOf(item.key, regions.value)
  batch(() => {
    turnTo(item.group)
    cursor.value = item.key
    select(region ? [{ id: region.id, part: 0 }] : [], 'item')
  })
}

/** On to the next item that has no region. */
export function goOnFrom(item: Item): void {
  batch(() => {
    turnTo(item.group)
    cursor.value = freeItemsAfter(item)[0]?.key
  })
}

export function skip(): void {
  const item = current.value
  if (!item) return
  batch(() => {
    goOnFrom(item)
    select([])
  })
}

export function tieToCurrent(region: Region): void {
  const item = current.value
  if (!item) return
  batch(() => {
    change(tied(regions.value, item.key, region))
    select([{ id: region.isTyped ? item.key : region.id, part: 0 }], 'drawing')
    goOnFrom(item)
  })
}

export function untie(item: Item): void {
  batch(() => {
    change(tied(regions.value, item.key, undefined))
    chooseItem(item)
  })
}

export function hasTypedCoordinates({ isTyped = false, region }: Region): boolean {
  return isTyped && splitRegion(region).parts.some((part) => coordinatesOf(part))
}

/** Moves them to the regions file, under their items' names. Items with the same coordinates share one. */
export function nameTypedRegions(): void {
  let next = [...regions.value]
  for (const typed of regions.value.filter(hasTypedCoordinates)) {
    const twin = namedOf(next).find((other) => other.region === typed.region)
    const item = itemOf(typed)
    const named = twin ?? newRegion(freeName(next, item && nameFor(item)), typed.region)
    next = tied(twin ? next : [...next, named], typed.id, named)
  }
  batch(() => {
    change(next)
    select([])
  })
}
