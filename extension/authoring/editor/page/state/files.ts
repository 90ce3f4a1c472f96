import { computed, signal } from '@preact/signals'
import type { Size } from '../../../../base/geometry/types'
import { isSameFigure, queryOf } from '../../address'
import type { Address, Edit, Listing, OpenedImage, Traces } from '../../messages'
import { server } from '../server'
import { questionsOf } from '../work/held-changes'
import { isDoubtful, namedOf, slotOf, type Region } from '../work/region'
import { disk, regions, saved, work } from './history'
import { group, items } from './items'

export interface Image extends Omit<OpenedImage, 'regions' | 'items'> {
  url: string
  element: HTMLImageElement
  size: Size
  /** What unsaved work is kept under. It is new for each figure that is opened. */
  draftId: string
}

export const listing = signal<Listing | undefined>()
export const image = signal<Image | undefined>()
/** Where the writer and the disk have changed the same thing. */
export const questions = computed(() => questionsOf(work.value, disk.value))

const contentOf = (all: readonly Region[]) =>
  JSON.stringify([namedOf(all).map((it) => [it.name, it.region, isDoubtful(it), it.flags ?? []]), slotsOf(all)])
export const isDirty = computed(() => questions.value.length > 0 || contentOf(regions.value) !== contentOf(saved.value))

let latestTurn: Promise<unknown> = Promise.resolve()

/** Opening, taking in and saving each build on what the one before has left, so they take turns. */
export function inTurn<Result>(action: () => Promise<Result>): Promise<Result> {
  const turn = latestTurn.then(action)
  latestTurn = turn.catch(() => undefined)
  return turn
}

export function isOpen(address: Address): boolean {
  return isSameFigure(address, image.value)
}

export function tracesOf({ surroundings, revision }: Image): Traces {
  return { surroundings, image: revision.image }
}

export function editOf(all: readonly Region[]): Edit {
  const formerNames = new Map(disk.value.stored.map(({ id, name }) => [id, name]))
  return {
    regions: namedOf(all).map((it) => ({
      name: it.name,
      region: it.region,
      formerName: formerNames.get(it.id),
      isDoubtful: isDoubtful(it),
      flags: it.flags,
    })),
    slots: slotsOf(all),
    revision: disk.value.revision,
    group: group.value,
  }
}

/** Figures keep their places, so that the list does not move under a writer who works through it. */
export async function refreshListing(): Promise<void> {
  const next = await server.list()
  const places = new Map(listing.value?.images.map((listed, place) => [queryOf(listed), place]))
  const placeOf = (listed: Address) => places.get(queryOf(listed)) ?? places.size
  listing.value = { ...next, images: next.images.toSorted((a, b) => placeOf(a) - placeOf(b)) }
}

function slotsOf(all: readonly Region[]): string[] {
  return items.value.map(({ key }) => slotOf(key, all))
}
