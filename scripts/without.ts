/** What is left of `things` when each of `others` has taken one of its like away. */
export function without(things: readonly string[], others: readonly string[]): string[] {
  const counts = new Map<string, number>()
  for (const other of others) counts.set(other, (counts.get(other) ?? 0) + 1)
  return things.filter((thing) => {
    const count = counts.get(thing) ?? 0
    counts.set(thing, count - 1)
    return count <= 0
  })
}
