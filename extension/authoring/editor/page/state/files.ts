import { batch, computed, signal } from '@preact/signals'
import type { Size } from '../../../../base/geometry/types'
import { messageOf } from '../../../../base/text/message-of'
import { rescaleRegion } from '../../../../regions/grammar/format-region'
import type { Address, Consequences, Edit, Listing, OpenedImage } from '../../messages'
import { ConflictError, imageUrl, queryOf, server } from '../server'
import { group, items, showGroup, slotsOf, withItems } from './items'
import { wishesPainted } from './places'
import { change, endGesture, isDoubtful, isOnPage, newRegion, regions, startOver, type Region } from './regions'

export interface Image extends Omit<OpenedImage, 'regions' | 'items'> {
  url: string
  element: HTMLImageElement
  size: Size
}

export const listing = signal<Listing | undefined>()
export const image = signal<Image | undefined>()
/** As they are on disk. */
export const saved = signal<readonly Region[]>([])
export const problem = signal<{ message: string; isConflict: boolean } | undefined>()
/** A short word on what was just done. */
export const status = signal('')
/** The image to open, once the user has said what becomes of unsaved work. */
export const destination = signal<Address | undefined>()
/** A save that waits for the user to accept what it means for other figures. */
export const question = signal<{ consequences: Consequences; answer: (accepts: boolean) => void } | undefined>()

const contentOf = (all: readonly Region[]) =>
  JSON.stringify(all.map((it) => [it.name, it.region, it.items, isDoubtful(it)]))
export const isDirty = computed(() => contentOf(regions.value) !== contentOf(saved.value))

let latestOpening: object | undefined
let saving = Promise.resolve(true)

export async function start(): Promise<void> {
  await reporting(async () => void (listing.value = await server.list()))
  const images = listing.value?.images ?? []
  const first = images.find((address) => `?${queryOf(address)}` === location.search) ?? images[0]
  if (first) await open(first)
}

export function askToOpen(address: Address): void {
  if (!isDirty.value) void open(address)
  else if (!isOpen(address)) destination.value = address
}

export function isOpen(address: Address): boolean {
  return image.value !== undefined && queryOf(address) === queryOf(image.value)
}

export function editOf(all: readonly Region[], { revision }: Image): Edit {
  const formerNames = new Map(saved.value.filter((region) => !isOnPage(region)).map(({ id, name }) => [id, name]))
  return {
    regions: all
      .filter((region) => !isOnPage(region))
      .map((it) => ({
        name: it.name,
        region: it.region,
        formerName: formerNames.get(it.id),
        isDoubtful: isDoubtful(it),
      })),
    slots: slotsOf(all),
    revision,
    group: group.value,
  }
}

/** With `keepsHistory`, undo brings back the regions that were being edited. */
export async function open(address: Address, { keepsHistory = false } = {}): Promise<void> {
  const { path } = address
  const opening = (latestOpening = {})
  await reporting(async () => {
    const { regions: stored, items: ownItems, ...opened } = await server.open(address)
    if (keepsHistory && opened.fault) {
      throw new ConflictError(`Mend line ${opened.fault.line} of the regions file first: ${opened.fault.message}.`)
    }
    const url = imageUrl(path, opened.revision)
    const element = Object.assign(new Image(), { src: url })
    await element.decode().catch(() => Promise.reject(new Error(`${path} is not an image that browsers show.`)))
    if (opening !== latestOpening) return
    const idsByName = new Map(keepsHistory ? saved.value.map(({ name, id }) => [name, id]) : [])
    const named = stored.map(({ name, region, isDoubtful = false }) => {
      const id = idsByName.get(name)
      idsByName.delete(name)
      const suggestion = isDoubtful ? { region, isDoubtful } : undefined
      return { ...newRegion(name, region), suggestion, ...(id !== undefined && { id }) }
    })
    const loaded = withItems(named, ownItems)
    batch(() => {
      const size = opened.size ?? { width: element.naturalWidth || 300, height: element.naturalHeight || 150 }
      const own = regions.value.map((it) => ({ ...it, region: rescaleRegion(it.region, image.value?.size, size) }))
      image.value = { ...opened, url, size, element }
      items.value = ownItems
      wishesPainted.value = false
      saved.value = loaded
      status.value = keepsHistory ? 'Loaded from disk. Undo brings your own regions back.' : ''
      startOver(keepsHistory ? own : loaded)
      if (keepsHistory) change(loaded)
      showGroup(opened.firstGroup)
    })
    history.replaceState(null, '', `?${queryOf(address)}`)
  })
}

/** Resolves to whether it worked. A second save waits for the first, whose revision it builds on. */
export function save(): Promise<boolean> {
  endGesture()
  return (saving = saving.then(async () => (await reporting(saveNow)) && !isDirty.value))
}

async function saveNow(): Promise<void> {
  const [opened, edited] = [image.value, regions.value]
  if (!opened || opened.fault || !(isDirty.value || opened.isStale || edited.length > 0)) return
  const edit = editOf(edited, opened)
  let result = await server.save(opened, edit)
  while ('consequences' in result) {
    const { consequences } = result
    const accepts = await new Promise<boolean>((answer) => (question.value = { consequences, answer }))
    question.value = undefined
    if (!accepts) return
    result = await server.save(opened, { ...edit, accepted: consequences })
  }
  const { revision, remarks, groups, items: ownItems } = result
  if (image.value === opened) {
    batch(() => {
      image.value = { ...opened, revision, remarks, groups, isStale: false }
      items.value = ownItems
      saved.value = edited
      status.value = edited.some(isDoubtful)
        ? `Saved, with ${edited.filter(isDoubtful).length} still to review.`
        : 'Saved.'
    })
  }
  listing.value = await server.list()
}

export function report(error: unknown): void {
  problem.value = { message: messageOf(error), isConflict: error instanceof ConflictError }
}

export async function reporting(action: () => Promise<void>): Promise<boolean> {
  problem.value = undefined
  try {
    await action()
    return true
  } catch (error) {
    report(error)
    return false
  }
}
