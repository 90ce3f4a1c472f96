import type { Item } from './region'

/** An item as it is on disk now, and as it was before. */
export interface Succession {
  now: Pick<Item, 'line' | 'slot'>
  was: Item | undefined
  /** For a new one: the item in whose place it stands. */
  replaces: Item | undefined
}

/**
 * The slot that each item is meant to have. A `hotspots=` line goes by position, so if items have moved and their
 * line has not changed, each keeps the slot that it had. Where the writer has changed the line too, the line is right.
 */
export function meantSlots(successions: readonly Succession[], gone: readonly Item[]): string[] {
  const isStanding = (line: string | undefined) => {
    // A new list that is put between a line and its list takes that line. A line that is put on another list is moved.
    const isTaken = successions.every(({ now, was }) => now.line !== line || !was)
    const own = successions.flatMap(({ now, was }) =>
      was && was.line === line && now.line === (isTaken ? '' : line) ? { now, was } : [],
    )
    const shifted = own.filter(({ now, was }) => now.slot !== was.meant)
    // The writer has changed the line first, and now the list to suit it.
    const isMended = shifted.length > 0 && shifted.every(({ now, was }) => was.formerSlots.includes(now.slot))
    return Boolean(line) && own.length > 0 && !isMended
  }
  const standing = new Set([...new Set(successions.map(({ now }) => now.line))].filter(isStanding))
  const isUntouched = ({ line }: Succession['now']) => line === '' || standing.has(line)
  const carried = successions.map(({ now, was, replaces }) => {
    const former = was ?? (standing.has(now.line) ? replaces : undefined)
    return former && isUntouched(former) && isUntouched(now) ? former.meant : undefined
  })
  const taken = new Set([...carried, ...gone.filter(({ line }) => standing.has(line)).map(({ meant }) => meant)])
  return successions.map(
    ({ now }, index) => carried[index] ?? (standing.has(now.line) && taken.has(now.slot) ? '' : now.slot),
  )
}
