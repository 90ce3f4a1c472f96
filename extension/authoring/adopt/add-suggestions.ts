import { holds, middleOf } from '../../base/geometry/boxes'
import { readHeader } from '../../base/images/read-header'
import { boundsOf } from '../../model/shape'
import { freeName } from '../../regions/file/free-name'
import { inspectRegions, sha256Of } from '../../regions/file/inspect-regions'
import type { NamedRegion } from '../../regions/file/parse-regions-file'
import { updateRegionsFile } from '../../regions/file/update-regions-file'
import { rescaleRegion } from '../../regions/grammar/format-region'
import { resolveRegion } from '../../regions/grammar/resolve-region'
import type { Item } from '../content/page-reading'
import type { Suggestions } from './suggest-regions'

/**
 * A regions file with the suggested regions after its own, and the name that each item gets.
 * An item takes a region that is there already if that is the same, or has its name and lies on its control.
 */
export function addSuggestions(
  { image, stored }: { image: Buffer; stored: Buffer | undefined },
  items: readonly Item[],
  suggestions: Suggestions,
): { contents: Buffer; slots: string[] } {
  const { size = { width: 1, height: 1 } } = readHeader(image)
  const { file, shapes } = stored ? inspectRegions(stored, image, '') : {}
  const written = file?.image.size ?? size
  const regions: NamedRegion[] = (file?.regions ?? []).map(({ name, region }) => ({ name, region, formerName: name }))
  const liesOn = (name: string, region: string) => {
    const [found] = resolveRegion(region, { name, getSize: () => size }, () => undefined)
    const own = typeof shapes === 'object' ? shapes.get(name) : undefined
    return found && own?.some((shape) => holds(boundsOf(shape), middleOf(boundsOf(found))))
  }
  const slots = suggestions.items.map((suggestion, index) => {
    if (!('region' in suggestion)) return ''
    const [stem = `item-${index + 1}`, region] = [items[index]?.name, rescaleRegion(suggestion.region, size, written)]
    if (suggestions.by === 'named controls' && liesOn(stem, suggestion.region)) return stem
    const twin = regions.find((other) => other.region === region)
    const name = twin?.name ?? freeName(regions, stem)
    if (!twin) regions.push({ name, region })
    return name
  })
  if (stored && regions.length === file?.regions.length) return { contents: stored, slots }
  const recorded = { size: written, sha256: file?.image.sha256 ?? sha256Of(image) }
  return { contents: updateRegionsFile(stored, { image: recorded, regions }), slots }
}
