import { readHeader } from '../../base/images/read-header'
import { boundsOf, type Shape } from '../../model/shape'
import { inspectRegions, isStale, sha256Of } from '../../regions/file/inspect-regions'
import { labelKey } from '../../regions/file/label-key'
import {
  parseRegionsFile,
  refuseUnreadable,
  type Label,
  type NamedRegion,
  type Rename,
} from '../../regions/file/parse-regions-file'
import { renamedAfter } from '../../regions/file/renames'
import { updateRegionsFile } from '../../regions/file/update-regions-file'
import { carryRegion } from '../../regions/grammar/format-region'
import { replaceRegion } from '../../regions/grammar/replace-region'
import { splitRegion } from '../../regions/grammar/split-regions'
import { regionsUsedBy } from '../../regions/redaction/listed-regions'
import { lookAlike } from './compare-images'
import type { PlannedLabel } from './plan-labels'

export interface Former {
  image?: Buffer
  regionsFile?: Buffer
}

/** What a capture adds to a regions file. */
export interface Measured {
  regions: readonly NamedRegion[]
  labels: readonly PlannedLabel[]
  renames: readonly Rename[]
  /** Names of regions. */
  redact: readonly string[]
}

/** In percent of the image, across and down. Paint looks the same wherever it is, so this much around it is compared. */
const AROUND_PAINT = { x: 3, y: 1 }

/**
 * The regions file for a new screenshot: the captured regions, and those that were drawn by hand.
 * If what lies under one of those has changed, it is listed under `review`.
 */
export async function mergeRegions(
  former: Former,
  image: Buffer,
  { regions: captured, labels: planned, renames, redact: toRedact }: Measured,
): Promise<{ contents: Buffer; toReview: string[] }> {
  const header = readHeader(image)
  const { size } = header
  const file = former.regionsFile && parseRegionsFile(former.regionsFile)
  if (file) refuseUnreadable(file)

  const formerSize = file?.image.size ?? (former.image && readHeader(former.image).size)
  const fresh = new Map(captured.map(({ name, region }) => [name, region]))
  const kept = (file?.regions ?? []).map(({ name, region }) => {
    const [carried, measured] = [carryRegion(region, formerSize, size), fresh.get(name)]
    return { name, formerName: name, region: measured && size ? replaceRegion(carried, measured, size) : carried }
  })
  const regions = [...kept, ...captured.filter(({ name }) => !kept.some((other) => other.name === name))]
  const byKey = new Map<string, Label>(file?.labels.map((own) => [labelKey(own.label), own]))
  for (const { label, name } of planned)
    byKey.set(labelKey(label), { label: byKey.get(labelKey(label))?.label ?? label, region: name })
  const labels = planned.length > 0 ? [...byKey.values()] : undefined
  const redact = [...new Set([...(file?.redact.names ?? []), ...toRedact])]
  const write = (review: readonly string[]) =>
    updateRegionsFile(former.regionsFile, {
      image: { size, sha256: sha256Of(image) },
      regions,
      labels,
      review,
      redact,
      renamed: renamedAfter(file ?? { renamed: [] }, renames),
    })

  const formerHash = file?.image.sha256 ?? (former.image && sha256Of(former.image))
  const isReviewed = !file || !formerHash || !isStale({ sha256: formerHash }, { contents: image, ...header })
  const drawn = isReviewed ? [] : kept.filter(({ name }) => !fresh.has(name))
  const changed = await findChanged(drawn, former, { image, regionsFile: write([]) })
  const toReview = [...new Set([...(file?.review.names ?? []), ...changed])].filter((name) => !fresh.has(name))
  return { contents: write(toReview), toReview }
}

async function findChanged(drawn: readonly NamedRegion[], former: Former, next: Former): Promise<string[]> {
  const [before, after] = [former, next].map(({ image, regionsFile }) => {
    const size = image && readHeader(image).size
    if (!size || !regionsFile) return undefined
    const { file, shapes, isStale: wasStale } = inspectRegions(regionsFile, image, '')
    if (wasStale || shapes === 'unreadable') return undefined
    const painted = regionsUsedBy(file.redact.names, file.regions).map(({ name }) => name)
    return (name: string) =>
      shapes
        .get(name)
        ?.map((shape) => ({ contents: image, size, shape: painted.includes(name) ? around(shape) : shape })) ?? []
  })
  const changed = []
  for (const { name, region } of drawn) {
    // One that only joins other names moves with them.
    if (!splitRegion(region).parts.join(' ').includes(',')) continue
    const [old = [], now = []] = [before?.(name), after?.(name)]
    const verdicts = await Promise.all(now.map(async (patch, index) => !!old[index] && lookAlike(old[index], patch)))
    if (now.length === 0 || now.length !== old.length || verdicts.includes(false)) changed.push(name)
  }
  return changed
}

function around(shape: Shape): Shape {
  const { x, y, width, height } = boundsOf(shape)
  const { x: across, y: down } = AROUND_PAINT
  return { kind: 'rectangle', x: x - across, y: y - down, width: width + 2 * across, height: height + 2 * down }
}
