import { batch, computed, signal } from '@preact/signals'
import { splitRegion, withParts } from '../../../../regions/grammar/split-regions'

export interface Region {
  /** Stays through renaming, reordering and undo. */
  id: number
  name: string
  /** In the region grammar. The text is what is edited, so what nobody touches is saved as it was typed. */
  region: string
}

export const regions = signal<readonly Region[]>([])
/** A region, and which of the parts between its plus signs. */
export const selection = signal<{ id: number; part: number } | undefined>()
export const selected = computed(() => regions.value.find(({ id }) => id === selection.value?.id))
/** The region whose name field is to take the focus. */
export const naming = signal<number | undefined>()

const past = signal<readonly (readonly Region[])[]>([])
const future = signal<readonly (readonly Region[])[]>([])
export const canUndo = computed(() => past.value.length > 0)
export const canRedo = computed(() => future.value.length > 0)

let regionCount = 0
let latestGesture: unknown

export function newRegion(name: string, region: string): Region {
  return { id: regionCount++, name, region }
}

/** `stem`, or with a number if that is taken. Without one, `region-1` and so on. */
export function freeName(among: readonly Region[], stem?: string): string {
  const taken = new Set(among.map(({ name }) => name))
  if (stem && !taken.has(stem)) return stem
  let number = stem ? 2 : among.length + 1
  while (taken.has(`${stem || 'region'}-${number}`)) number++
  return `${stem || 'region'}-${number}`
}

/** Changes that follow each other with the same `gesture`, such as one drag, are one step to undo. */
export function change(next: readonly Region[], gesture?: unknown): void {
  batch(() => {
    if (gesture === undefined || gesture !== latestGesture) past.value = [...past.value, regions.value]
    future.value = []
    regions.value = next
  })
  latestGesture = gesture
}

export function endGesture(): void {
  latestGesture = undefined
}

export function startOver(next: readonly Region[]): void {
  batch(() => {
    regions.value = next
    past.value = future.value = []
    selection.value = undefined
  })
  endGesture()
}

export const undo = () => travel(past, future)
export const redo = () => travel(future, past)

function travel(from: typeof past, to: typeof past): void {
  const next = from.value.at(-1)
  if (!next) return
  batch(() => {
    from.value = from.value.slice(0, -1)
    to.value = [...to.value, regions.value]
    regions.value = next
    // The selected part may be gone.
    selection.value &&= { id: selection.value.id, part: 0 }
  })
  endGesture()
}

export function restate(id: number, region: string, gesture?: unknown): void {
  const index = regions.value.findIndex((candidate) => candidate.id === id)
  const current = regions.value[index]
  if (current && current.region !== region) change(regions.value.with(index, { ...current, region }), gesture)
}

let renaming: { id: number; before: readonly Region[]; after: readonly Region[] } | undefined

/** Regions that use the name follow. Each keystroke starts over, so passing through another's name does no harm. */
export function rename(id: number, name: string, gesture: unknown): void {
  const before =
    renaming?.id === id && renaming.after === regions.value && gesture === latestGesture
      ? renaming.before
      : regions.value
  const former = before.find((region) => region.id === id)?.name
  const after = before.map((region) => {
    if (region.id === id) return { ...region, name }
    const { parts } = splitRegion(region.region)
    return parts.some((part) => part === former)
      ? { ...region, region: withParts(region.region, () => parts.map((part) => (part === former ? name : part))) }
      : region
  })
  renaming = { id, before, after }
  change(after, gesture)
}

/** Takes back what has been typed into a field since it got the focus. */
export function cancelGesture(gesture: unknown): void {
  if (gesture === latestGesture) undo()
}

export function remove(id: number): void {
  change(regions.value.filter((region) => region.id !== id))
}

export function moveTo(id: number, index: number): void {
  const region = regions.value.find((candidate) => candidate.id === id)
  if (!region || !regions.value[index] || regions.value[index] === region) return
  change(regions.value.filter((other) => other !== region).toSpliced(index, 0, region))
}
