import { labelKey } from '../../regions/file/label-key'
import { nameFrom } from '../content/name-from'
import type { Item } from '../content/page-reading'
import { RegionList } from './region-list'
import type { Suggestions } from './suggest-regions'

interface ImageFiles {
  image: Buffer
  stored: Buffer | undefined
}

/**
 * A regions file with the suggested regions after its own, and the name that each item gets.
 * An item takes a region that is there already if that is the same, or has its name and lies on its control.
 */
export function addSuggestions(
  { image, stored }: ImageFiles,
  items: readonly Item[],
  suggestions: Suggestions,
): { contents: Buffer; slots: string[] } {
  const list = new RegionList(image, stored)
  const slots = suggestions.items.map((suggestion, index) => {
    if (!('region' in suggestion)) return ''
    const stem = items[index]?.name ?? `item-${index + 1}`
    const isThere = suggestions.by === 'named controls' && list.liesOn(stem, suggestion.region)
    return isThere ? stem : list.add(stem, suggestion.region)
  })
  return { contents: stored && !list.hasGrown ? stored : list.toFile(), slots }
}

/** A regions file with these labels after its own. A label that it has stays as it is. */
export function addLabels(
  { image, stored }: ImageFiles,
  found: readonly { label: string; region: string; isDoubtful: boolean }[],
): Buffer {
  const list = new RegionList(image, stored)
  const { labels: own = [], review } = list.file ?? {}
  const added = found
    .filter(({ label }) => !own.some((other) => labelKey(other.label) === labelKey(label)))
    .map(({ label, region, isDoubtful }) => {
      const stem = nameFrom(label) ?? 'control'
      return { label, region: list.liesOn(stem, region) ? stem : list.add(stem, region), isDoubtful }
    })
  const doubtful = added.filter(({ isDoubtful }) => isDoubtful).map(({ region }) => region)
  return list.toFile({ labels: [...own, ...added], review: [...new Set([...(review?.names ?? []), ...doubtful])] })
}
