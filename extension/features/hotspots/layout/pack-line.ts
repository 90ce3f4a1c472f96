import { clamp } from '../../../base/geometry/clamp'

export interface LineItem {
  /** Where its middle would best be. */
  wish: number
  length: number
}

/**
 * The middles of items on a line from 0 to `room`: in their order, `gap` apart, and with the least squared distance
 * from their wishes. Neighbours that collide are pooled, and move as one. Undefined if several do not fit.
 */
export function packLine(items: readonly LineItem[], room: number, gap: number): number[] | undefined {
  const [only] = items
  if (only && items.length === 1)
    return [only.length > room ? room / 2 : clamp(only.wish, only.length / 2, room - only.length / 2)]

  // With the lengths before it taken out of each wish, they only have to ascend.
  let used = 0
  const offsets = items.map(({ length }) => (used += length + gap) - gap - length / 2)
  const slack = room - (used - gap)
  if (slack < 0) return undefined

  const pools: { sum: number; count: number }[] = []
  for (const [index, { wish }] of items.entries()) {
    const pool = { sum: wish - (offsets[index] ?? 0), count: 1 }
    for (let last = pools.at(-1); last && last.sum / last.count > pool.sum / pool.count; last = pools.at(-1)) {
      pool.sum += last.sum
      pool.count += last.count
      pools.pop()
    }
    pools.push(pool)
  }
  return pools
    .flatMap(({ sum, count }) => Array<number>(count).fill(clamp(sum / count, 0, slack)))
    .map((start, index) => start + (offsets[index] ?? 0))
}
