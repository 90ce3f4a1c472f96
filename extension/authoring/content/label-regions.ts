import { freeName } from '../../regions/file/free-name'
import { parseRegionsFile, type NamedRegion } from '../../regions/file/parse-regions-file'
import { updateRegionsFile } from '../../regions/file/update-regions-file'
import { coordinatesOf } from '../../regions/grammar/format-region'
import { splitRegion } from '../../regions/grammar/split-regions'
import { nameFrom } from './name-from'

// A label may have coordinates of its own. Only a named region can be moved and reviewed, so it gets one for that.

/** A regions file in which no label has coordinates, and the names of the regions that were made for those. */
export function nameLabelRegions(stored: Buffer): { contents: Buffer; names: string[] } {
  const file = parseRegionsFile(stored)
  const regions: NamedRegion[] = file.regions.map(({ name, region }) => ({ name, region, formerName: name }))
  const labels = file.labels.map(({ label, region }) => {
    if (region === undefined || !splitRegion(region).parts.some((part) => coordinatesOf(part))) return { label, region }
    const name = freeName(regions, nameFrom(label) ?? 'control')
    regions.push({ name, region })
    return { label, region: name }
  })
  const names = regions.slice(file.regions.length).map(({ name }) => name)
  return {
    contents: names.length > 0 ? updateRegionsFile(stored, { image: file.image, regions, labels }) : stored,
    names,
  }
}

/** Gives the labels their coordinates back, but for those that are to be reviewed. */
export function inlineLabelRegions(stored: Buffer, names: readonly string[]): Buffer {
  const file = parseRegionsFile(stored)
  const isInlined = ({ name }: NamedRegion) => names.includes(name) && !file.review.names.includes(name)
  const inlined = new Map(file.regions.filter(isInlined).map(({ name, region }) => [name, region]))
  if (inlined.size === 0) return stored
  return updateRegionsFile(stored, {
    image: file.image,
    regions: file.regions
      .filter((it) => !isInlined(it))
      .map(({ name, region }) => ({ name, region, formerName: name })),
    labels: file.labels.map(({ label, region }) => ({ label, region: inlined.get(region ?? '') ?? region })),
  })
}
