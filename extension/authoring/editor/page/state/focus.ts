import { batch, signal } from '@preact/signals'

/** A region, and which of the parts between its plus signs. */
export interface Part {
  id: number
  part: number
}

/**
 * What the writer is working on.
 * - `drawing`: one new region after another. The last one has no handles, so that the next one can touch it.
 * - `item`: an item whose row was clicked. The next region that is drawn or clicked is for it, even if it has one.
 * - `regions`: the selected regions. A new region goes to an item that has none.
 */
export type Focus = 'drawing' | 'item' | 'regions'

export const focus = signal<Focus>('drawing')
export const selection = signal<readonly Part[]>([])
/** The key of the item from which on regions are given out. Undo takes it back too. */
export const cursor = signal<number | undefined>()

export function select(parts: readonly Part[], as: Focus = parts.length > 0 ? 'regions' : 'drawing'): void {
  batch(() => {
    selection.value = parts
    focus.value = as
  })
}

export function isSelected({ id, part }: Pick<Part, 'id'> & Partial<Part>): boolean {
  return selection.value.some((other) => other.id === id && (part === undefined || other.part === part))
}

export function toggle({ id, part }: Part): void {
  const others = selection.value.filter((other) => other.id !== id || other.part !== part)
  select(others.length < selection.value.length ? others : [...others, { id, part }])
}
