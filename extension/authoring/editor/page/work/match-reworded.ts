import type { OpenedItem } from '../../messages'
import type { Item } from './region'

/** A sentence is the same one, corrected, if it has at least so many words and keeps this share of them. */
const MIN_WORDS = 4
const MIN_SHARE_KEPT = 0.75

/**
 * Looks at the items that are left between the same neighbours. Adds to `matches` those that are plainly reworded.
 * Returns those that only stand in an old one's place.
 */
export function matchReworded(
  former: readonly Item[],
  items: readonly OpenedItem[],
  matches: Map<OpenedItem, Item>,
): Map<OpenedItem, Item> {
  const claimed = new Set(matches.values())
  const oldGaps = gapsOf(former, (item) => (claimed.has(item) ? item.key : undefined))
  const heirs = new Map<OpenedItem, Item>()
  for (const [gap, news] of gapsOf(items, (item) => matches.get(item)?.key)) {
    const olds = oldGaps.get(gap) ?? []
    for (const [index, item] of news.entries()) {
      const namesakes = former.filter(({ name }) => name !== undefined && name === item.name)
      const isOnlyOne = news.filter(({ name }) => name === item.name).length === 1
      const namesake = olds.find((old) => isOnlyOne && namesakes.includes(old) && isAloneInList(old, namesakes))
      const inPlace = olds.length === news.length ? olds[index] : undefined
      if (namesake) matches.set(item, namesake)
      else if (inPlace && isCorrected(inPlace, item)) matches.set(item, inPlace)
      else if (inPlace) heirs.set(item, inPlace)
    }
  }
  return heirs
}

function isAloneInList(item: Item, namesakes: readonly Item[]): boolean {
  return namesakes.every((other) => other === item || other.group !== item.group)
}

/** One that names another control is another item, however alike the rest is. */
function isCorrected(old: OpenedItem, item: OpenedItem): boolean {
  if (old.name !== undefined || item.name !== undefined) return false
  const [before, after] = [wordsOf(old), wordsOf(item)]
  const kept = after.filter((word) => before.includes(word)).length
  return before.length >= MIN_WORDS && kept >= MIN_SHARE_KEPT * Math.max(before.length, after.length)
}

function wordsOf({ text }: OpenedItem): string[] {
  return text.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
}

/** The items that have no key, by their kind and the keys of the nearest neighbours that have one. */
function gapsOf<Kind extends OpenedItem>(
  items: readonly Kind[],
  keyOf: (item: Kind) => number | undefined,
): Map<string, Kind[]> {
  const gaps = new Map<string, Kind[]>()
  for (const [index, item] of items.entries()) {
    if (keyOf(item) !== undefined) continue
    const isKnown = (other: Kind) => other.group === item.group && keyOf(other) !== undefined
    const neighbours = [items.slice(0, index).findLast(isKnown), items.slice(index).find(isKnown)]
    const gap = [item.says.split(' ', 1), ...neighbours.map((other) => other && keyOf(other))].join()
    gaps.set(gap, [...(gaps.get(gap) ?? []), item])
  }
  return gaps
}
