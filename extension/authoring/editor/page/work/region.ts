import { FLAGS, type Flag, type OpenedItem } from '../../messages'

export interface Region {
  /** Stays through renaming, reordering, undo and changes on disk. */
  id: number
  name: string
  /** In the region grammar. The text is what is edited, so what nobody touches is saved as it was typed. */
  region: string
  /** The keys of the page's items that it is for. */
  items: readonly number[]
  /** Its item's slot or label gives it, so it has no name. It has that one item, whose key is its ID. */
  isTyped?: boolean
  /** The labels and other regions that use its name on disk. */
  usedBy?: readonly string[]
  /** The marks that it has on this figure, and whether it is redacted. */
  flags?: readonly Flag[]
  /** What a command made of it, until the writer accepts that. */
  suggestion?: { region: string; isDoubtful: boolean }
}

export interface Item extends OpenedItem {
  /** Stays for as long as the item is known again, wherever it moves. */
  key: number
  /** The `hotspots=` line of its list. It is empty for a list that has none, and undefined if it is in no list. */
  line: string | undefined
  /** Its slot, or the one that it had before the items moved under that line. */
  meant: string
  /** The slots that it had under earlier lines, since the last save. */
  formerSlots: readonly string[]
  /** For one that is gone: the key of the item that stands in its place. */
  heir?: number
}

/** From the time, so that no ID meets one in a draft of an earlier visit. */
let latestId = Date.now() * 1000

/** For a region or an item. */
export function newId(): number {
  return ++latestId
}

export function newRegion(name: string, region: string): Region {
  return { id: newId(), name, region, items: [] }
}

export function typedRegion(key: number, region: string): Region {
  return { id: key, name: '', region, items: [key], isTyped: true }
}

/** It stays under `review` until it is accepted or corrected. */
export function isDoubtful({ region, suggestion }: Region): boolean {
  return suggestion?.isDoubtful === true && suggestion.region === region
}

export function hasFlag(region: Region | undefined, flag: Flag): boolean {
  return region?.flags?.includes(flag) === true
}

/** Sets or clears a flag of one region. A figure has one crop, so that leaves the region which had it. */
export function flagged(among: readonly Region[], id: number, flag: Flag, isOn: boolean): Region[] {
  return among.map((region) => {
    const isWanted = region.id === id ? isOn : hasFlag(region, flag) && !(isOn && flag === 'crop')
    if (isWanted === hasFlag(region, flag)) return region
    return { ...region, flags: FLAGS.filter((own) => (own === flag ? isWanted : hasFlag(region, own))) }
  })
}

/** For a region that is made for it. */
export function nameFor({ name, number }: OpenedItem): string {
  return name ?? `item-${number}`
}

export function namedOf(regions: readonly Region[]): Region[] {
  return regions.filter(({ isTyped }) => !isTyped)
}

export function regionOf(key: number | undefined, among: readonly Region[]): Region | undefined {
  return among.find((region) => key !== undefined && region.items.includes(key))
}

export function slotOf(key: number, among: readonly Region[]): string {
  const region = regionOf(key, among)
  return region?.isTyped ? region.region : (region?.name ?? '')
}

/** Gives the item to a region among these, or to none. Of a typed one it gets a copy. */
export function tied(among: readonly Region[], key: number, to: Region | undefined): Region[] {
  const others = among
    .filter(({ id }) => id !== key)
    .map((region) => {
      const items = region.items.filter((own) => own !== key)
      return { ...region, items: region.id === to?.id && !to.isTyped ? [...items, key] : items }
    })
  return to?.isTyped ? [...others, typedRegion(key, to.region)] : others
}
