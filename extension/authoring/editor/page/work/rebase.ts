import { freeName } from '../../../../regions/file/free-name'
import { rescaleRegion } from '../../../../regions/grammar/format-region'
import { withNames } from '../../../../regions/grammar/split-regions'
import { applyChange, isInConflict } from './apply-change'
import { changesBetween, KINDS, type Change } from './changes'
import { regionsOn, type Disk } from './disk'
import type { Region } from './region'

/** What the writer has made of a figure. */
export interface Work {
  regions: readonly Region[]
  /** Changes that clash with the disk, or whose item is gone. They are tried again whenever the disk changes. */
  held: readonly Change[]
  /** `follow` has been asked about the image as it is now. */
  isFollowed?: boolean
}

export function workOn(disk: Disk): Work {
  return { regions: regionsOn(disk, 'meant'), held: [] }
}

/** The writer's changes to one state of the disk, applied to another. */
export function rebase(work: Work, from: Disk, to: Disk): Work {
  const isRetaken = from.revision.image !== to.revision.image
  const keys = from.items.map(({ key }) => key)
  const changes = [...changesBetween(regionsOn(from, 'meant'), work.regions, keys), ...work.held]
    .map((change) => (isRetaken ? onRetake(change, from, to) : change))
    .sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind))
  const disk = regionsOn(to, 'meant')
  const held: Change[] = []
  let regions = withRenamesInUses(disk, changes)
  for (const change of changes) {
    const isOrphaned = change.kind === 'tie' && to.items.every(({ key }) => key !== change.key)
    if (isOrphaned || isInConflict(change, disk, regions)) held.push(change)
    else regions = applyChange(change, regions)
  }
  return { regions: withFreeNames(regions, from, to), held, isFollowed: work.isFollowed && !isRetaken }
}

/** The disk may have gained a use of a name that the writer has changed. */
function withRenamesInUses(disk: readonly Region[], changes: readonly Change[]): Region[] {
  const renames = changes.flatMap((change) =>
    change.kind === 'name' && !isInConflict(change, disk, disk)
      ? [[change.before.name, change.after.name] as const]
      : [],
  )
  const isDue = ([name]: (typeof renames)[number]) =>
    disk.some((it) => it.name === name && changes.some(({ kind, before }) => kind === 'name' && before.id === it.id))
  const newNames = new Map(renames.filter(isDue))
  return disk.map((region) => ({ ...region, region: withNames(region.region, newNames) }))
}

/** If the disk has given a region a name that one of the writer's has too, both stay, and the writer's gives way. */
function withFreeNames(regions: readonly Region[], from: Disk, to: Disk): Region[] {
  const isOn = ({ stored }: Disk, { id, name }: Region) => stored.some((it) => it.id === id && it.name === name)
  const newcomers = regions.filter((region) => isOn(to, region) && !isOn(from, region))
  const named = [...regions]
  for (const [index, region] of regions.entries()) {
    const clashes = !isOn(to, region) && newcomers.some(({ name }) => name === region.name)
    if (clashes) named[index] = { ...region, name: freeName(named, region.name) }
  }
  return named
}

/** The writer drew on the old image, so what was drawn goes to the new size, and is to be reviewed. */
function onRetake(change: Change, from: Disk, to: Disk): Change {
  const rescaled = (region: Region) => ({ ...region, region: rescaleRegion(region.region, from.size, to.size) })
  const doubted = (region: Region) => ({ ...region, suggestion: { region: region.region, isDoubtful: true } })
  // The disk's regions are rescaled from the size in their file, and so are rounded in another way.
  const isSameFile = from.revision.regionsFile === to.revision.regionsFile
  const isAsOnDisk = (region: Region) => from.stored.some((it) => it.id === region.id && it.region === region.region)
  const former = (region: Region) => {
    const now = isSameFile && isAsOnDisk(region) ? to.stored.find(({ id }) => id === region.id) : undefined
    return now ? { ...region, region: now.region } : rescaled(region)
  }
  switch (change.kind) {
    case 'add':
      return { ...change, after: doubted(rescaled(change.after)) }
    case 'shape':
      return { ...change, before: former(change.before), after: doubted(rescaled(change.after)) }
    case 'review':
      return { ...change, after: doubted(rescaled(change.after)) }
    case 'remove':
      return { ...change, before: former(change.before) }
    default:
      return change
  }
}
