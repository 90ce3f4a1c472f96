import { batch, computed, signal } from '@preact/signals'
import { withNames } from '../../../../regions/grammar/split-regions'
import { newRegion, tied, type Region } from '../work/region'
import { cursor, select, selection } from './focus'
import { change, isUnderWay, regions, undo } from './history'

/** Of several, the last. */
export const selected = computed(() => regions.value.find(({ id }) => id === selection.value.at(-1)?.id))
/** The region whose name field is to take the focus. */
export const naming = signal<number | undefined>()

export function restate(id: number, region: string, gesture?: unknown): void {
  const index = regions.value.findIndex((candidate) => candidate.id === id)
  const current = regions.value[index]
  if (current && current.region !== region) change(regions.value.with(index, { ...current, region }), gesture)
}

let renaming: { region: Region; before: readonly Region[]; after: readonly Region[] } | undefined

/** Regions that use the name follow. Each keystroke starts over, so passing through another's name does no harm. */
export function rename(own: Region, name: string, gesture: unknown): void {
  const goesOn = renaming?.after === regions.value && isUnderWay(gesture)
  const { region, before } = goesOn && renaming ? renaming : { region: own, before: regions.value }
  const newNames = new Map(region.name ? [[region.name, name]] : [])
  // A name moves typed coordinates to the regions file.
  const moved = region.isTyped && name ? newRegion(name, region.region) : undefined
  const after = moved
    ? tied([...before, moved], region.id, moved)
    : before.map((it) => (it.id === region.id ? { ...it, name } : { ...it, region: withNames(it.region, newNames) }))
  renaming = { region, before, after }
  batch(() => {
    change(after, gesture)
    if (region.isTyped) select([{ id: (moved ?? region).id, part: 0 }])
  })
}

/** Takes back what has been typed into a field since it got the focus. */
export function cancelGesture(gesture: unknown): void {
  if (isUnderWay(gesture)) undo()
}

/** The item that loses its region is the next to be drawn. */
export function keepOnly(next: readonly Region[]): void {
  const [freed] = regions.value.filter(({ id }) => !next.some((kept) => kept.id === id)).flatMap(({ items }) => items)
  batch(() => {
    change(next)
    cursor.value = freed ?? cursor.value
    select([])
  })
}

export function moveTo(id: number, index: number): void {
  const region = regions.value.find((candidate) => candidate.id === id)
  if (!region || !regions.value[index] || regions.value[index] === region) return
  change(regions.value.filter((other) => other !== region).toSpliced(index, 0, region))
}
