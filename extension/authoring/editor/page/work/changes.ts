import { FLAGS, type Flag } from '../../messages'
import { hasFlag, namedOf, regionOf, type Region } from './region'

/** One thing that the writer has done. It tells what was there `before`, so that a change on disk can be noticed. */
export type Change =
  | { kind: 'add'; before?: undefined; after: Region }
  | { kind: 'name' | 'shape' | 'review'; before: Region; after: Region }
  /** `holder` is the region that had the crop. */
  | { kind: 'flag'; flag: Flag; holder?: number; before?: Region; after: Region }
  | { kind: 'tie'; key: number; before?: Region; after?: Region }
  | { kind: 'remove'; before: Region; after?: undefined }
  | { kind: 'order'; before?: undefined; after?: undefined; from: number[]; to: number[] }

/** In the order in which they are applied. */
export const KINDS: readonly Change['kind'][] = ['add', 'name', 'shape', 'review', 'flag', 'tie', 'remove', 'order']

/** What leads from `base` to `regions`, for the items with these keys. */
export function changesBetween(base: readonly Region[], regions: readonly Region[], keys: readonly number[]): Change[] {
  const [olds, news] = [namedOf(base), namedOf(regions)]
  const byId = new Map(olds.map((region) => [region.id, region]))
  const edits = news.flatMap((after): Change[] => {
    const before = byId.get(after.id)
    if (!before) return [{ kind: 'add', after }]
    const differs = {
      name: before.name !== after.name,
      shape: before.region !== after.region,
      review: JSON.stringify(before.suggestion) !== JSON.stringify(after.suggestion),
    }
    return (['name', 'shape', 'review'] as const)
      .filter((kind) => differs[kind])
      .map((kind) => ({ kind, before, after }))
  })
  const holder = olds.find((region) => hasFlag(region, 'crop'))?.id
  const flags = news.flatMap((after) => {
    const before = byId.get(after.id)
    return FLAGS.filter((flag) => hasFlag(before, flag) !== hasFlag(after, flag)).map((flag): Change => ({
      kind: 'flag',
      flag,
      holder,
      before,
      after,
    }))
  })
  const ties = keys.flatMap((key): Change | [] => {
    const [before, after] = [regionOf(key, base), regionOf(key, regions)]
    return isSameTie(before, after) ? [] : { kind: 'tie', key, before, after }
  })
  const [from, to] = [olds.map(({ id }) => id), news.map(({ id }) => id)]
  const removals = olds.filter(({ id }) => !to.includes(id)).map((before): Change => ({ kind: 'remove', before }))
  const plainOrder = [...from.filter((id) => to.includes(id)), ...to.filter((id) => !byId.has(id))]
  const order: Change[] = plainOrder.join() === to.join() ? [] : [{ kind: 'order', from, to }]
  return [...edits, ...flags, ...ties, ...removals, ...order]
}

export function isSameTie(a: Region | undefined, b: Region | undefined): boolean {
  return a?.id === b?.id && (!a?.isTyped || a.region === b?.region)
}

/** The same for two changes of which only one can hold. */
export function subjectOf(change: Change): string {
  if (change.kind === 'flag') return `${change.flag} ${change.after.id}`
  return `${change.kind} ${change.kind === 'tie' ? change.key : ((change.after ?? change.before)?.id ?? '')}`
}
