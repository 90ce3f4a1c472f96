import type { Size } from '../../base/geometry/types'
import { quote } from '../../base/text/phrases'
import { ContentError } from '../../model/fault'
import type { Shape } from '../../model/shape'
import type { Reference } from '../grammar/parse-part'
import { MAX_REGIONS, resolveRegion, type Canvas } from '../grammar/resolve-region'
import { labelKey } from './label-key'
import type { Label, NamedRegion } from './parse-regions-file'

const MAX_DEPTH = 20
/** A suggestion looks at every name, so a file full of slips gets only so many. */
const MAX_SUGGESTIONS = 20

/**
 * The shapes of each name. A region may use other names of its file, and the parts of an SVG.
 * Pixels are those of `recordedSize`, if there is one. Of two regions with one name, the first holds.
 */
export function placeRegions<Region extends NamedRegion>(
  regions: readonly Region[],
  image: Canvas,
  recordedSize: Size | undefined,
  report: (region: Region, message: string) => void,
): Map<string, Shape[]> {
  const byName = new Map(regions.toReversed().map((region) => [region.name, region]))
  const placed = new Map<string, Shape[]>()
  let suggestions = 0
  const names = () => (suggestions++ < MAX_SUGGESTIONS ? [...byName.keys()] : [])

  const place = (region: Region, users: readonly string[]): Shape[] => {
    const known = placed.get(region.name)
    if (known) return known
    const chain = [...users, region.name]
    const find = (reference: Reference) => {
      // Its own name can only mean the part of an SVG.
      const other = reference.kind === 'name' && reference.name !== region.name && byName.get(reference.name)
      if (!other) return image.find?.(reference)
      if (chain.includes(other.name))
        throw new ContentError('it refers back to this name; give one of them coordinates')
      if (chain.length > MAX_DEPTH) throw new ContentError(`it leads through over ${MAX_DEPTH} names; give coordinates`)
      return place(other, chain)
    }
    const canvas = { ...image, find, pixelSize: recordedSize, names }
    const onFault = (part: string, why: string) =>
      report(region, `bad region ${quote(part)} of ${quote(region.name)}: ${why}`)
    if (!region.region) report(region, `${quote(region.name)} has no region; give it one, such as 5,10,20,15`)
    const shapes = region.region ? resolveRegion(region.region, canvas, onFault) : []
    if (shapes.length > MAX_REGIONS) report(region, `${quote(region.name)} has over ${MAX_REGIONS} parts; split it up`)
    const kept = shapes.slice(0, MAX_REGIONS)
    placed.set(region.name, kept)
    return kept
  }

  for (const region of regions) place(region, [])
  return placed
}

/** The shapes of each label that has a region, by its key. `named` are those of the file's regions. */
export function placeLabels<Entry extends Label>(
  labels: readonly Entry[],
  named: ReadonlyMap<string, Shape[]>,
  image: Canvas,
  report: (label: Entry, message: string) => void,
): Map<string, Shape[]> {
  let suggestions = 0
  const canvas: Canvas = {
    ...image,
    names: () => (suggestions++ < MAX_SUGGESTIONS ? [...named.keys()] : []),
    find: (reference) => (reference.kind === 'name' ? named.get(reference.name) : undefined) ?? image.find?.(reference),
  }
  const placed = new Map<string, Shape[]>()
  for (const entry of labels) {
    const { label, region } = entry
    const onFault = (part: string, why: string) =>
      report(entry, `bad region ${quote(part)} of the label ${quote(label)}: ${why}`)
    const shapes = region === undefined ? [] : resolveRegion(region, canvas, onFault)
    if (!placed.has(labelKey(label))) placed.set(labelKey(label), shapes.slice(0, MAX_REGIONS))
  }
  return new Map([...placed].filter(([key, shapes]) => key && shapes.length > 0))
}
