import { isSameTie, type Change } from './changes'
import { flagged, hasFlag, regionOf, tied, type Region } from './region'

/**
 * Whether the disk has changed the same thing in another way. `disk` has its regions before any change is applied,
 * and `regions` after those that come earlier.
 */
export function isInConflict(change: Change, disk: readonly Region[], regions: readonly Region[]): boolean {
  const now = disk.find(({ id }) => id === change.before?.id)
  switch (change.kind) {
    case 'add':
    case 'review':
      return false
    case 'name':
      return now?.name !== change.before.name && now?.name !== change.after.name
    case 'shape':
      return now?.region !== change.before.region && now?.region !== change.after.region
    case 'flag': {
      const { flag, holder, after } = change
      const rival = disk.find((it) => flag === 'crop' && hasFlag(it, flag) && it.id !== holder && it.id !== after.id)
      return hasFlag(after, flag) && (rival !== undefined || regions.every(({ id }) => id !== after.id))
    }
    case 'tie': {
      const { key, before, after } = change
      const isDeleted = after !== undefined && !after.isTyped && regions.every(({ id }) => id !== after.id)
      return isDeleted || ![before, after].some((region) => isSameTie(regionOf(key, disk), region))
    }
    case 'remove': {
      const { id, name, region, usedBy = [] } = change.before
      const hasNewUse =
        regions.some((it) => it.id === id && it.items.length > 0) || now?.usedBy?.some((user) => !usedBy.includes(user))
      return now !== undefined && (now.name !== name || now.region !== region || hasNewUse === true)
    }
    case 'order': {
      const ids = disk.map(({ id }) => id)
      const agreesWith = (order: readonly number[]) =>
        ids.filter((id) => order.includes(id)).join() === order.filter((id) => ids.includes(id)).join()
      return !agreesWith(change.from) && !agreesWith(change.to)
    }
  }
}

/** Whatever the disk says. A region that the change needs and the disk has lost comes back. */
export function applyChange(change: Change, regions: readonly Region[]): Region[] {
  const { after } = change
  const isLost = after !== undefined && !after.isTyped && regions.every(({ id }) => id !== after.id)
  const all = isLost
    ? [
        ...regions,
        { ...after, items: [], flags: after.flags?.filter((flag) => flag !== 'crop' && change.kind !== 'add') },
      ]
    : [...regions]
  const set = (facts: Partial<Region>) => all.map((it) => (it.id === after?.id ? { ...it, ...facts } : it))
  switch (change.kind) {
    case 'add':
      return set({ name: change.after.name, region: change.after.region, suggestion: change.after.suggestion })
    case 'name':
      return set({ name: change.after.name })
    case 'shape':
      return set({ region: change.after.region, suggestion: change.after.suggestion })
    case 'review': {
      // A review holds only for the shape that was looked at.
      const isSameShape = regions.some(({ id, region }) => id === change.after.id && region === change.after.region)
      return isSameShape ? set({ suggestion: change.after.suggestion }) : [...regions]
    }
    case 'flag': {
      const isOn = hasFlag(change.after, change.flag)
      return flagged(isOn ? all : regions, change.after.id, change.flag, isOn)
    }
    case 'tie':
      return tied(all, change.key, after)
    case 'remove':
      return all.filter(({ id }) => id !== change.before.id)
    case 'order': {
      const inOrder = change.to.flatMap((id) => all.find((it) => it.id === id) ?? [])
      return all.map((region) => (change.to.includes(region.id) ? (inOrder.shift() ?? region) : region))
    }
  }
}
