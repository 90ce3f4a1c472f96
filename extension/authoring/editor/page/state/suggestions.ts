import { batch, computed, effect, signal } from '@preact/signals'
import { count } from '../../../../base/text/phrases'
import { freeName } from '../../../../regions/file/free-name'
import type { OldImage } from '../../messages'
import { server } from '../server'
import { nameFor, newRegion, tied, type Region } from '../work/region'
import { editOf, image, type Image } from './files'
import { cursor, select } from './focus'
import { change, changeWork, regions, saved, work } from './history'
import { group, isFree, items } from './items'
import { keepOnly, selected } from './regions'
import { reporting, status } from './reports'

// What adopt and follow suggest. It is on the stage at once, where it can be corrected or undone like any change.

export const isLooking = signal(false)
/** Why `adopt` left an item alone, by its key. */
export const reasons = signal<ReadonlyMap<number, string>>(new Map())
export const oldImage = signal<OldImage | undefined>()

/** The doubtful ones first. */
export const pending = computed(() =>
  regions.value
    .filter(({ suggestion }) => suggestion)
    .sort((a, b) => Number(b.suggestion?.isDoubtful) - Number(a.suggestion?.isDoubtful)),
)
/** The one that the buttons are for. */
export const underReview = computed(() => (selected.value?.suggestion ? selected.value : pending.value[0]))

/** Items that have a region keep it. */
export function findRegions(): Promise<void> {
  return looking(async (opened) => {
    const asked = items.value.filter((item) => item.group === group.value)
    const answers = await server.adopt(opened, editOf(regions.value))
    if (image.value?.url !== opened.url) return
    const found = asked
      .map((item, index) => ({ ...item, ...answers[index] }))
      .filter((item) => isFree(item) && items.value.some(({ key }) => key === item.key))
    let next = regions.value
    for (const { region, isDoubtful = false, ...item } of found) {
      if (region === undefined) continue
      const own = next.find((other) => other.region === region) ?? {
        ...newRegion(freeName(next, nameFor(item)), region),
        suggestion: { region, isDoubtful },
      }
      next = tied(next.includes(own) ? next : [...next, own], item.key, own)
    }
    batch(() => {
      reasons.value = new Map(found.flatMap(({ key, why }) => (why ? [[key, why]] : [])))
      status.value = `Found ${found.length - reasons.value.size} of ${count(found.length, 'region')}.`
      if (next !== regions.value) suggest(next)
      cursor.value = [...reasons.value.keys()][0]
    })
  })
}

/** Regions that the writer has moved already stay. */
export function followRetake(): Promise<void> {
  return looking(async (opened) => {
    const moved = await server.follow(opened)
    if (image.value?.url !== opened.url) return
    const next = regions.value.map((own) => {
      const former = saved.value.find(({ id, region }) => id === own.id && region === own.region)
      const { region, isDoubtful = false } = moved.find(({ name }) => name === former?.name) ?? {}
      return region === undefined ? own : { ...own, region, suggestion: { region, isDoubtful } }
    })
    batch(() => {
      changeWork({ ...work.value, regions: next, isFollowed: true })
      selectNext()
    })
  })
}

export function accept(some: readonly Region[]): void {
  suggest(regions.value.map((region) => (some.includes(region) ? { ...region, suggestion: undefined } : region)))
}

export function reject(region: Region): void {
  batch(() => {
    keepOnly(regions.value.filter((other) => other !== region))
    selectNext()
  })
}

/** The old image shows for as long as a figure that needed a review is open. */
export function keepOldImageCurrent(): void {
  const opening = computed(() => image.value && `${image.value.draftId} ${image.value.url}`)
  effect(() => {
    const [id, opened] = [opening.value, image.peek()]
    reasons.value = new Map()
    oldImage.value = undefined
    if (!opened || !(opened.isStale || pending.peek().length > 0)) return
    selectNext()
    server.oldImage(opened).then(
      (old) => (oldImage.value = opening.peek() === id ? old : oldImage.peek()),
      () => undefined,
    )
  })
}

function suggest(next: readonly Region[]): void {
  batch(() => {
    change(next)
    selectNext()
  })
}

function selectNext(): void {
  select(
    pending
      .peek()
      .slice(0, 1)
      .map(({ id }) => ({ id, part: 0 })),
  )
}

async function looking(action: (opened: Image) => Promise<void>): Promise<void> {
  const opened = image.value
  if (!opened || isLooking.value) return
  isLooking.value = true
  await reporting(() => action(opened))
  isLooking.value = false
}
