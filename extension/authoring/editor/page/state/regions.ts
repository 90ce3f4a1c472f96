import { batch, computed, signal } from '@preact/signals'
import { withNames } from '../../../../regions/grammar/split-regions'
import { select, selection } from './selection'

export interface Region {
  /** Stays through renaming, reordering and undo. */
  id: number
  name: string
  /** In the region grammar. The text is what is edited, so what nobody touches is saved as it was typed. */
  region: string
  /** The keys of the page's items that it is for. */
  items: readonly string[]
  /** The page gives it, and not the regions file, for as long as it has no name. */
  isTyped?: boolean
  /** What a command made of it, until the writer accepts that. */
  suggestion?: { region: string; isDoubtful: boolean }
}

export const regions = signal<readonly Region[]>([])
/** Of several, the last. */
export const selected = computed(() => regions.value.find(({ id }) => id === selection.value.at(-1)?.id))
/** The key of the item that the next region is drawn for. Undo takes it back too. */
export const currentItem = signal<string | undefined>()
/** The region whose name field is to take the focus. */
export const naming = signal<number | undefined>()

interface Moment {
  regions: readonly Region[]
  item: string | undefined
}

const now = (): Moment => ({ regions: regions.value, item: currentItem.value })
const past = signal<readonly Moment[]>([])
const future = signal<readonly Moment[]>([])
export const canUndo = computed(() => past.value.length > 0)
export const canRedo = computed(() => future.value.length > 0)

let regionCount = 0
let latestGesture: unknown

export function newRegion(name: string, region: string): Region {
  return { id: regionCount++, name, region, items: [] }
}

/** It stays under `review` until it is accepted or corrected. */
export function isDoubtful({ region, suggestion }: Region): boolean {
  return suggestion?.isDoubtful === true && suggestion.region === region
}

export function isOnPage({ isTyped = false, name }: Region): boolean {
  return isTyped && name === ''
}

/** Changes that follow each other with the same `gesture`, such as one drag, are one step to undo. */
export function change(next: readonly Region[], gesture?: unknown): void {
  batch(() => {
    if (gesture === undefined || gesture !== latestGesture) past.value = [...past.value, now()]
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
    select([])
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
    to.value = [...to.value, now()]
    regions.value = next.regions
    currentItem.value = next.item
    // The selected parts may be gone.
    const ids = new Set(selection.value.map(({ id }) => id))
    select(next.regions.flatMap(({ id }) => (ids.has(id) ? { id, part: 0 } : [])))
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
  const newNames = new Map(former ? [[former, name]] : [])
  const after = before.map((it) => (it.id === id ? { ...it, name } : { ...it, region: withNames(it.region, newNames) }))
  renaming = { id, before, after }
  change(after, gesture)
}

/** Takes back what has been typed into a field since it got the focus. */
export function cancelGesture(gesture: unknown): void {
  if (gesture === latestGesture) undo()
}

/** The item that loses its region is the next to be drawn. */
export function keepOnly(next: readonly Region[]): void {
  const [freed] = regions.value.filter(({ id }) => !next.some((kept) => kept.id === id)).flatMap(({ items }) => items)
  batch(() => {
    change(next)
    currentItem.value = freed ?? currentItem.value
  })
}

export function moveTo(id: number, index: number): void {
  const region = regions.value.find((candidate) => candidate.id === id)
  if (!region || !regions.value[index] || regions.value[index] === region) return
  change(regions.value.filter((other) => other !== region).toSpliced(index, 0, region))
}
