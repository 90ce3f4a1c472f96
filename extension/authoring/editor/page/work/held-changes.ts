import { freeName } from '../../../../regions/file/free-name'
import { applyChange } from './apply-change'
import { changesBetween, subjectOf, type Change } from './changes'
import type { Disk } from './disk'
import type { Work } from './rebase'
import { regionOf, type Item, type Region } from './region'

// What becomes of the changes that could not be applied to the disk.

/** To take a region from an item that is gone asks for nothing. That change is held only in case the item returns. */
export function questionsOf({ held }: Work, disk: Disk): Change[] {
  return held.filter((change) => change.after !== undefined || !goneItemOf(change, disk))
}

export function goneItemOf(change: Change, { items, gone }: Disk): Pick<Item, 'text' | 'heir'> | undefined {
  if (change.kind !== 'tie' || items.some(({ key }) => key === change.key)) return undefined
  return gone.find(({ key }) => key === change.key) ?? { text: '' }
}

/** The item that stands where that of a tie stood. */
export function heirOf(change: Change, disk: Disk): Item | undefined {
  return disk.items.find(({ key }) => key === goneItemOf(change, disk)?.heir)
}

/** The writer's version holds. If its item is gone, the region goes to the heir, or else stays without an item. */
export function keepMine(work: Work, change: Change, disk: Disk): Work {
  const heir = heirOf(change, disk)
  const applied = change.kind === 'tie' && heir ? { ...change, key: heir.key } : change
  const isMoot = goneItemOf(change, disk) && !heir
  const regions = (isMoot ? work.regions : applyChange(applied, work.regions)).map((region, _, all) => {
    // The name of a region that comes back may be in use by now.
    const isBack = !region.isTyped && work.regions.every(({ id }) => id !== region.id)
    return isBack
      ? {
          ...region,
          name: freeName(
            all.filter((it) => it !== region),
            region.name,
          ),
        }
      : region
  })
  return { ...work, regions, held: work.held.filter((it) => it !== change) }
}

/** The disk's version holds. A region that was drawn only for this item goes. */
export function keepTheirs(work: Work, change: Change, disk: Disk): Work {
  const held = work.held.filter((it) => it !== change)
  const isSpare = ({ id, items }: Region) =>
    change.kind === 'tie' &&
    id === change.after?.id &&
    items.length === 0 &&
    disk.stored.every((it) => it.id !== id) &&
    held.every(({ after }) => after?.id !== id)
  return { ...work, regions: work.regions.filter((region) => !isSpare(region)), held }
}

/** With other regions. What the writer changes again needs no question any more. */
export function withRegions(work: Work, regions: readonly Region[], disk: Disk): Work {
  if (work.held.length === 0) return { ...work, regions }
  const keys = disk.items.map(({ key }) => key)
  const made = changesBetween(work.regions, regions, keys)
  const isOutdated = (change: Change) =>
    made.some((it) => {
      const id = (change.after ?? change.before)?.id
      const isGivenAway = it.kind === 'tie' && it.after?.id === id && goneItemOf(change, disk) !== undefined
      return subjectOf(it) === subjectOf(change) || isGivenAway || (it.kind === 'remove' && it.before.id === id)
    })
  return { ...work, regions, held: work.held.filter((change) => !isOutdated(change)) }
}

/** The region as the disk has it, for the thing that a change is about. */
export function theirsOf(change: Change, regions: readonly Region[]): Region | undefined {
  return change.kind === 'tie' ? regionOf(change.key, regions) : regions.find(({ id }) => id === change.before?.id)
}
