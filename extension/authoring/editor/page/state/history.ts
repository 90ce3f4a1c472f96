import { batch, computed, signal } from '@preact/signals'
import { regionsOn, type Disk } from '../work/disk'
import { withRegions } from '../work/held-changes'
import { rebase, workOn, type Work } from '../work/rebase'
import type { Region } from '../work/region'
import { cursor, focus, select, selection, type Focus } from './focus'

// The figure on disk, the writer's work on it, and the steps that undo goes back through.

const NOTHING: Disk = {
  items: [],
  gone: [],
  stored: [],
  goneRegions: [],
  size: undefined,
  revision: { image: '', regionsFile: null },
}

interface Moment {
  work: Work
  cursor: number | undefined
  focus: Focus
}

export const disk = signal(NOTHING)
export const work = signal(workOn(NOTHING))
export const regions = computed(() => work.value.regions)
/** As they are on disk. */
export const saved = computed(() => regionsOn(disk.value, 'slot'))

const past = signal<readonly Moment[]>([])
const future = signal<readonly Moment[]>([])
export const canUndo = computed(() => past.value.length > 0)
export const canRedo = computed(() => future.value.length > 0)

const now = (): Moment => ({ work: work.value, cursor: cursor.value, focus: focus.value })
let latestGesture: unknown

/** Changes that follow each other with the same `gesture`, such as one drag, are one step to undo. */
export function change(next: readonly Region[], gesture?: unknown): void {
  changeWork(withRegions(work.value, next, disk.value), gesture)
}

export function changeWork(next: Work, gesture?: unknown): void {
  batch(() => {
    if (!isUnderWay(gesture)) past.value = [...past.value, now()]
    future.value = []
    work.value = next
  })
  latestGesture = gesture
}

export function isUnderWay(gesture: unknown): boolean {
  return gesture !== undefined && gesture === latestGesture
}

export function endGesture(): void {
  latestGesture = undefined
}

export function startOver(next: Disk): void {
  batch(() => {
    disk.value = next
    work.value = workOn(next)
    past.value = future.value = []
    select([])
  })
  endGesture()
}

/** Every step of the history moves along, so that undo takes back the writer's changes and never the disk's. */
export function moveOnto(next: Disk, from = disk.value): void {
  const moved = (moment: Moment) => ({ ...moment, work: rebase(moment.work, from, next) })
  batch(() => {
    past.value = past.value.map(moved)
    future.value = future.value.map(moved)
    work.value = rebase(work.value, from, next)
    disk.value = next
    const kept = selection.value.filter(({ id }) => regions.value.some((region) => region.id === id))
    if (kept.length < selection.value.length) selection.value = kept
  })
}

export const undo = () => travel(past, future)
export const redo = () => travel(future, past)

function travel(from: typeof past, to: typeof past): void {
  const next = from.value.at(-1)
  if (!next) return
  batch(() => {
    from.value = from.value.slice(0, -1)
    to.value = [...to.value, now()]
    work.value = next.work
    cursor.value = next.cursor
    // The selected parts may be gone.
    const ids = new Set(selection.value.map(({ id }) => id))
    const isSelected = ({ id, items }: Region) =>
      next.focus === 'item' ? items.includes(next.cursor ?? 0) : ids.has(id)
    const parts = next.work.regions.filter(isSelected).map(({ id }) => ({ id, part: 0 }))
    select(parts, next.focus === 'item' ? 'item' : undefined)
  })
  endGesture()
}
