import { MARK_KINDS } from '../../../model/figure-mark'
import type { ImageUse } from '../../../model/page'
import { labelKey } from '../../../regions/file/label-key'
import type { Label } from '../../../regions/file/parse-regions-file'
import { joinRegion, splitRegion, splitSlots, withNames } from '../../../regions/grammar/split-regions'
import type { EditedRegion, Flag } from '../messages'

// Between the attributes of an image macro and the flags of its regions.

export const MARK_ATTRIBUTES = [...MARK_KINDS, 'crop'] as const

/** The regions and the labels of a file. */
export interface Names {
  regions: readonly EditedRegion[]
  labels: readonly Label[]
}

export function slotsIn({ attributes }: Pick<ImageUse, 'attributes'>, name: string): string[] {
  return splitSlots(attributes[name] ?? '').filter(Boolean)
}

/** The region that a slot stands for, in the region grammar and without its place. A label gives way to its region. */
export function regionOfSlot(slot: string, { regions, labels }: Names): string {
  const resolve = (words: string) =>
    regions.some(({ name }) => name === words)
      ? words
      : labels.find(({ label }) => labelKey(label) === labelKey(words))?.region
  const { parts } = splitRegion(slot)
  return resolve(slot) ?? joinRegion({ parts: parts.map((part) => resolve(part) ?? part) })
}

/** The attributes that name this region, alone in a slot. */
export function flagsOf(name: string, use: Pick<ImageUse, 'attributes'> | undefined, names: Names): Flag[] {
  return MARK_ATTRIBUTES.filter((flag) => use && slotsIn(use, flag).some((slot) => regionOfSlot(slot, names) === name))
}

/**
 * The attributes of a macro that have to change, for its regions to have the flags that they have `after` an edit.
 * A slot that stays keeps its place and its words, and follows a renamed or a deleted region.
 */
export function restateMarks(
  use: Pick<ImageUse, 'attributes'>,
  before: Names,
  after: Names,
): Record<string, string | undefined> {
  const successorOf = (name: string) => after.regions.find(({ formerName }) => formerName === name)
  const isRegion = (name: string) => before.regions.some((region) => region.name === name)
  const newNames = new Map(
    after.regions.flatMap(({ name, formerName = name }) => (name === formerName ? [] : [[formerName, name]])),
  )
  const changes = MARK_ATTRIBUTES.flatMap((flag) => {
    const former = slotsIn(use, flag)
    const kept = former.flatMap((slot) => {
      const owner = regionOfSlot(slot, before)
      const { parts, place } = splitRegion(slot)
      if (!isRegion(owner)) {
        const left = parts.filter((part) => !isRegion(part) || successorOf(part))
        return left.length === 0
          ? []
          : withNames(left.length < parts.length ? joinRegion({ parts: left, place }) : slot, newNames)
      }
      const now = successorOf(owner)
      if (!now?.flags?.includes(flag)) return []
      // It may name the region by a label, and that may have gone to another region.
      const isCurrent = parts[0] === owner ? owner === now.name : regionOfSlot(slot, after) === now.name
      return isCurrent ? slot : joinRegion({ parts: [now.name], place })
    })
    const isNamed = (name: string) => kept.some((slot) => regionOfSlot(slot, after) === name)
    const added = after.regions
      .filter(({ name, flags }) => flags?.includes(flag) && !isNamed(name))
      .map(({ name }) => name)
    const slots = flag === 'crop' && added.length > 0 ? added : [...kept, ...added]
    return slots.join(';') === former.join(';') ? [] : [[flag, slots.join('; ') || undefined] as const]
  })
  return Object.fromEntries(changes)
}
