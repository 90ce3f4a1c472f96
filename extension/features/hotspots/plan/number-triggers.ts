import type { Trigger, TriggerList } from '../../../model/page'
import { formatNumber } from '../read/list-numbers'
import type { Numbering } from './hotspot'

/** Numbers the triggers of one figure. Lists that have numbers keep them, and the rest get those that are left. */
export function numberTriggers(triggers: readonly Trigger[]): Map<Trigger, Numbering> {
  const numbersInUse = new Map<TriggerList, string[]>()
  for (const trigger of triggers) {
    const number = ownNumber(trigger)
    if (!trigger.item || number === undefined) continue
    const numbers = numbersInUse.getOrInsert(trigger.item.list, [])
    numbers.push(withoutPadding(number))
  }
  const seriesByList = assignSeries(numbersInUse)
  // The number of an item without a region is not free either: on paper it would seem to belong to that item.
  const taken = new Set([...numbersInUse.keys()].flatMap((list) => list.numbers ?? []).map(withoutPadding))
  let free = 0
  const numberingOf = (trigger: Trigger): Numbering => {
    const { item } = trigger
    const number = ownNumber(trigger)
    if (item && number !== undefined) return { number, isFromList: true, series: seriesByList.get(item.list) }
    do free++
    while (taken.has(String(free)))
    return { number: String(free), isFromList: false }
  }
  return new Map(triggers.map((trigger) => [trigger, numberingOf(trigger)]))
}

function assignSeries(numbersInUse: ReadonlyMap<TriggerList, string[]>): Map<TriggerList, string> {
  const seriesByList = new Map<TriggerList, string>()
  const firstSeries = new Set<string>()
  for (const [list, numbers] of numbersInUse) {
    if (numbers.some((number) => firstSeries.has(number))) {
      seriesByList.set(list, formatNumber(seriesByList.size + 2, 'upperalpha'))
    } else {
      for (const number of numbers) firstSeries.add(number)
    }
  }
  return seriesByList
}

function ownNumber({ item }: Trigger): string | undefined {
  return item?.list.numbers?.[item.index]
}

function withoutPadding(number: string): string {
  return number.replace(/^0(?=\d)/, '')
}
