import type { OpenedItem } from '../../messages'
import { matchReworded } from './match-reworded'
import type { Item } from './region'

/** Which of the former items each new one is. */
export type Matches = Map<OpenedItem, Item>

/** Neighbours in a list that say the same. */
interface Run<Kind> {
  items: Kind[]
  says: string
  group: number
  before: string | undefined
  after: string | undefined
}

/**
 * Knows items again by what they say and by their neighbours. An item that could be one of several is left unmatched,
 * since a question is better than a region on the wrong item. `heirs` has new items that stand in an old one's place.
 */
export function matchItems(
  former: { items: readonly Item[]; gone: readonly Item[] },
  items: readonly OpenedItem[],
): { matches: Matches; heirs: Matches } {
  const matches = matchWholeLists(former.items, items)
  while (matchRuns(former.items, items, matches));
  for (const item of items.filter((it) => !matches.has(it))) {
    const returned = former.gone.filter(({ says }) => says === item.says)
    const rivals = items.filter((it) => it.says === item.says && !matches.has(it))
    if (returned[0] && returned.length === 1 && rivals.length === 1) matches.set(item, returned[0])
  }
  return { matches, heirs: matchReworded(former.items, items, matches) }
}

export function listsOf<Kind extends OpenedItem>(items: readonly Kind[]): Kind[][] {
  return [...new Set(items.map(({ group }) => group))].map((own) => items.filter(({ group }) => group === own))
}

/** Of two lists that say the same, each keeps its regions, or else its turn. */
function matchWholeLists(former: readonly Item[], items: readonly OpenedItem[]): Matches {
  const matches: Matches = new Map()
  const unclaimed = new Set(listsOf(former))
  for (const facts of [['says', 'slot'], ['says']] as const) {
    const textOf = (list: readonly OpenedItem[]) => JSON.stringify(list.map((item) => facts.map((fact) => item[fact])))
    for (const list of listsOf(items.filter((item) => !matches.has(item)))) {
      const twin = [...unclaimed].find((other) => textOf(other) === textOf(list))
      if (!twin) continue
      unclaimed.delete(twin)
      pair(list, twin, matches)
    }
  }
  return matches
}

/** Pairs runs that are each other's one best choice. Returns whether there were any. */
function matchRuns(former: readonly Item[], items: readonly OpenedItem[], matches: Matches): boolean {
  const claimed = new Set(matches.values())
  const olds = runsOf(former).filter((run) => !run.items.some((item) => claimed.has(item)))
  const news = runsOf(items).filter((run) => !run.items.some((item) => matches.has(item)))
  const related = new Set(Array.from(matches, ([item, old]) => `${old.group} ${item.group}`))
  const pairs = olds.flatMap((old) => {
    const same = news.filter(({ says }) => says === old.says)
    const isOnlyChoice = same.length === 1 && olds.filter(({ says }) => says === old.says).length === 1
    return same.flatMap((run) => {
      const likeness = likenessOf(old.before, run.before) + likenessOf(old.after, run.after)
      const score = likeness + (related.has(`${old.group} ${run.group}`) ? 5 : 0)
      return likeness > 0 || isOnlyChoice ? { old, run, score } : []
    })
  })
  const best = pairs.filter(
    (it) =>
      it.old.items.length === it.run.items.length &&
      !pairs.some((other) => other !== it && (other.old === it.old || other.run === it.run) && other.score >= it.score),
  )
  for (const { old, run } of best) pair(run.items, old.items, matches)
  return best.length > 0
}

/** The same neighbour tells more than the same end of a list. */
function likenessOf(a: string | undefined, b: string | undefined): number {
  return a !== b ? 0 : a === undefined ? 1 : 2
}

function runsOf<Kind extends OpenedItem>(items: readonly Kind[]): Run<Kind>[] {
  return listsOf(items).flatMap((list) =>
    list.flatMap(({ says, group }, start) => {
      if (list[start - 1]?.says === says) return []
      const end = list.findIndex((item, index) => index > start && item.says !== says)
      const own = list.slice(start, end < 0 ? undefined : end)
      return { items: own, says, group, before: list[start - 1]?.says, after: list[end]?.says }
    }),
  )
}

function pair(items: readonly OpenedItem[], olds: readonly Item[], matches: Matches): void {
  for (const [index, item] of items.entries()) if (olds[index]) matches.set(item, olds[index])
}
