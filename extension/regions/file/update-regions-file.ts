import { Document, isMap, isScalar, Pair, Scalar, YAMLMap, YAMLSeq } from 'yaml'
import { encodeLike } from '../../base/text/encode-like'
import { splitRegion, withNames } from '../grammar/split-regions'
import { labelKey } from './label-key'
import {
  FORMAT_VERSION,
  parseRegionsFile,
  refuseUnreadable,
  type Label,
  type NamedRegion,
  type RecordedImage,
  type RecordedPair,
  type Rename,
  type RegionsFile,
} from './parse-regions-file'
import { restoreAliases, type Unaliased } from './read-yaml'

export interface RegionsUpdate {
  image: RecordedImage
  /** All that the file is to hold, in order. A renamed one takes its comments along by `formerName`. */
  regions: readonly (NamedRegion & { formerName?: string })[]
  /** All that the file is to hold. Without it, those stay that it has, and follow a renamed or removed region. */
  labels?: readonly (Label & { formerLabel?: string })[]
  /** The names that are to be under `review`. Without it, those stay that are. */
  review?: readonly string[]
  /** The names that are to be under `redact`. Without it, those stay that are, and follow a renamed or removed region. */
  redact?: readonly string[]
  /** All that the file is to hold. Without it, those stay that still have their label. */
  renamed?: readonly Rename[]
  dark?: RecordedPair
}

/** The bytes of a regions file after a change. Comments, unknown keys, encoding and line ends stay. */
export function updateRegionsFile(contents: Uint8Array | undefined, update: RegionsUpdate): Buffer {
  const { image, regions, review } = update
  const file = contents && parseRegionsFile(contents)
  if (file) refuseUnreadable(file)
  const document = file?.document ?? new Document(undefined, { schema: 'failsafe' })
  const root = isMap(document.contents) ? document.contents : new YAMLMap()
  document.contents = root
  if (!root.has('version')) root.items.unshift(new Pair(new Scalar('version'), new Scalar(FORMAT_VERSION)))

  const lacked = file ? ['image', 'regions'].filter((key) => !root.has(key)) : []
  const recorded = mapAt(root, 'image', 1)
  if (recorded.items.length === 0) recorded.flow = true
  for (const [key, value] of Object.entries({
    width: image.size?.width,
    height: image.size?.height,
    sha256: image.sha256,
  })) {
    if (value !== undefined) recorded.set(key, String(value))
  }
  const formerNames = file?.regions.map(({ name }) => name) ?? []
  setRegions(mapAt(root, 'regions', root.items.length), formerNames, regions)
  const labels = update.labels ?? labelsAfter(file, regions)
  setLabels(root, file?.labels ?? [], labels)
  const isLit = ({ label }: Rename) =>
    labels.some((it) => it.region !== undefined && labelKey(it.label) === labelKey(label))
  setRenamed(root, file?.renamed ?? [], (update.renamed ?? file?.renamed ?? []).filter(isLit))
  if (update.dark)
    setPair(
      mapAt(root, 'dark', root.items.findIndex(({ key }) => isScalar(key) && key.value === 'image') + 1),
      update.dark,
    )
  const doubtful = regions.filter(({ formerName = '' }) => file?.review.names.includes(formerName))
  setNames(root, 'review', review ?? doubtful.map(({ name }) => name))
  const redact = update.redact ?? redactAfter(file, regions)
  if (redact.join() !== (file?.redact.names ?? []).join()) setNames(root, 'redact', redact)
  for (const key of lacked) if (mapAt(root, key, 0).items.length === 0) root.delete(key)
  restoreAliases(document)
  // The library pads either all brackets or none, and a map's are padded.
  return encodeLike(
    document.toString({ lineWidth: 0 }).replace(/^((?:review|redact|public): \[) (.*) \]/gm, '$1$2]'),
    contents,
  )
}

/** A regions file with some of its keys changed, and its image and its regions as they are. */
export function amendRegionsFile(contents: Uint8Array, changes: Partial<Omit<RegionsUpdate, 'regions'>>): Buffer {
  const { image, regions } = parseRegionsFile(contents)
  const kept = regions.map(({ name, region }) => ({ name, region, formerName: name }))
  return updateRegionsFile(contents, { image, regions: kept, ...changes })
}

/** A label whose region is removed lights nothing from then on, so that `adopt` does not bring it back. */
export function labelsAfter(file: RegionsFile | undefined, regions: RegionsUpdate['regions']): Label[] {
  const newNames = new Map(regions.map(({ name, formerName = name }) => [formerName, name]))
  const isRemoved = (name: string) => !newNames.has(name) && file?.regions.some((region) => region.name === name)
  return (file?.labels ?? []).map(({ label, region }) => {
    const isLost = region === undefined || splitRegion(region).parts.some(isRemoved)
    const isRenamed = !isLost && splitRegion(region).parts.some((part) => (newNames.get(part) ?? part) !== part)
    return { label, region: isLost ? undefined : isRenamed ? withNames(region, newNames) : region }
  })
}

/** A name that is no region stays, so that it keeps the image from being published until someone has looked at it. */
function redactAfter(file: RegionsFile | undefined, regions: RegionsUpdate['regions']): string[] {
  const newNames = new Map(regions.map(({ name, formerName = name }) => [formerName, name]))
  const isRegion = (name: string) => file?.regions.some((region) => region.name === name)
  return (file?.redact.names ?? []).flatMap((name) => newNames.get(name) ?? (isRegion(name) ? [] : name))
}

function setLabels(root: YAMLMap, former: readonly Label[], labels: NonNullable<RegionsUpdate['labels']>): void {
  if (former.length + labels.length === 0) return
  const afterRegions = root.items.findIndex(({ key }) => isScalar(key) && key.value === 'regions') + 1
  const entries = labels.map(({ label, formerLabel = label, region = '~' }) => ({
    name: label,
    formerName: formerLabel,
    region,
  }))
  setRegions(
    mapAt(root, 'labels', afterRegions),
    former.map(({ label }) => label),
    entries,
  )
}

function setRenamed(root: YAMLMap, former: readonly Rename[], renamed: readonly Rename[]): void {
  const keyOf = (all: readonly Rename[]) => JSON.stringify(all.map(({ label, words }) => [label, words]))
  if (keyOf(former) === keyOf(renamed)) return
  if (renamed.length === 0) {
    setNames(root, 'renamed', [])
    return
  }
  const map = mapAt(root, 'renamed', root.items.length)
  map.items = renamed.map(({ label, words }) => new Pair(new Scalar(label), new Scalar(words)))
  map.flow = true
}

function setPair(map: YAMLMap, { file, sha256, light }: RecordedPair): void {
  for (const [key, value] of Object.entries({ file, sha256, light })) map.set(key, value)
}

function setNames(root: YAMLMap, key: string, names: readonly string[]): void {
  const pair = root.items.find((item) => isScalar(item.key) && item.key.value === key)
  const { above, beside } = pair ? commentsOf(pair) : {}
  if (names.length > 0) {
    const list = Object.assign(new YAMLSeq(), {
      flow: true,
      comment: beside,
      items: names.map((name) => new Scalar(name)),
    })
    root.set(key, list)
  } else if (root.delete(key)) root.comment = joinComments(above, beside, root.comment)
}

/** The map under `key`, which is put at `position` if there is none. */
function mapAt(root: YAMLMap, key: string, position: number): YAMLMap {
  const pair = root.items.find((item) => isScalar(item.key) && item.key.value === key)
  if (isMap(pair?.value)) return pair.value
  const map = new YAMLMap()
  if (isScalar(pair?.value)) map.commentBefore = joinComments(pair.value.commentBefore, pair.value.comment)
  if (pair) pair.value = map
  else root.items.splice(position, 0, new Pair(new Scalar(key), map))
  return map
}

function setRegions(map: YAMLMap, formerNames: readonly string[], regions: RegionsUpdate['regions']): void {
  const former = map.items.map((pair, index) => ({ ...commentsOf(pair), pair, name: formerNames[index] }))
  // The parser gives the map the comment above its first region.
  if (former[0]) [former[0].above, map.commentBefore] = [joinComments(map.commentBefore, former[0].above), undefined]
  const unclaimed = new Set(former)
  const claims = regions.map(({ formerName }) => {
    const claim = [...unclaimed].find(({ name }) => name === formerName)
    if (claim) unclaimed.delete(claim)
    return claim
  })
  // The comment above a removed region may be the heading of those below it.
  for (const [index, { above }] of former.entries()) {
    if (!former[index] || !unclaimed.has(former[index]) || !above) continue
    const next = former[index + 1]
    if (next) next.above = joinComments(above, next.above)
    else map.comment = joinComments(above, map.comment)
  }
  map.flow = false
  map.items = regions.map(({ name, region }, index) => {
    const claim = claims[index]
    const key = Object.assign(restate(claim?.pair.key, name), { commentBefore: claim?.above })
    return new Pair(key, Object.assign(restate(claim?.pair.value, region), { comment: claim?.beside }))
  })
}

/** A scalar that says `value`, with the quotes, anchor and alias of the one that it replaces. */
function restate(former: unknown, value: string): Scalar {
  const { type, spaceBefore, anchor, aliasOf }: Unaliased = isScalar(former) ? former : new Scalar('')
  return Object.assign(new Scalar(value), { type, spaceBefore, anchor, aliasOf })
}

function commentsOf({ key, value }: Pair): { above?: string; beside?: string } {
  type Commented = Pick<Scalar, 'comment' | 'commentBefore'> | null
  const [name, region] = [key as Commented, value as Commented]
  return {
    above: joinComments(name?.commentBefore, name?.comment, region?.commentBefore),
    beside: joinComments(region?.comment),
  }
}

function joinComments(...comments: (string | null | undefined)[]): string | undefined {
  return comments.filter(Boolean).join('\n') || undefined
}
