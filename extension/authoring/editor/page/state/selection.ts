import { batch, signal } from '@preact/signals'

/** A region, and which of the parts between its plus signs. */
export interface Part {
  id: number
  part: number
}

export const selection = signal<readonly Part[]>([])
/** The selection was just drawn. It has no handles then, and cannot be dragged, so that the next region can touch it. */
export const isFresh = signal(false)

export function select(parts: readonly Part[], { fresh = false } = {}): void {
  batch(() => {
    selection.value = parts
    isFresh.value = fresh
  })
}

export function isSelected({ id, part }: Pick<Part, 'id'> & Partial<Part>): boolean {
  return selection.value.some((other) => other.id === id && (part === undefined || other.part === part))
}

export function toggle({ id, part }: Part): void {
  const others = selection.value.filter((other) => other.id !== id || other.part !== part)
  select(others.length < selection.value.length ? others : [...others, { id, part }])
}
