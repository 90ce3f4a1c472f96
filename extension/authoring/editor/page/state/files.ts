import { batch, computed, signal } from '@preact/signals'
import type { Size } from '../../../../base/geometry/types'
import { messageOf } from '../../../../base/text/message-of'
import { carryRegion } from '../../../../regions/grammar/format-region'
import type { Listing, OpenedImage } from '../../messages'
import { ConflictError, imageUrl, server } from '../server'
import { change, endGesture, newRegion, regions, startOver, type Region } from './regions'

export interface Image extends Omit<OpenedImage, 'regions'> {
  url: string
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
export const destination = signal<string | undefined>()

const contentOf = (all: readonly Region[]) => JSON.stringify(all.map(({ name, region }) => [name, region]))
export const isDirty = computed(() => contentOf(regions.value) !== contentOf(saved.value))

let latestOpening: object | undefined
let saving = Promise.resolve(true)

export async function start(): Promise<void> {
  await reporting(async () => void (listing.value = await server.list()))
  const paths = listing.value?.images.map(({ path }) => path) ?? []
  const path = paths.find((candidate) => candidate === new URLSearchParams(location.search).get('image')) ?? paths[0]
  if (path !== undefined) await open(path)
}

export function askToOpen(path: string): void {
  if (!isDirty.value) void open(path)
  else if (path !== image.value?.path) destination.value = path
}

/** With `keepsHistory`, undo brings back the regions that were being edited. */
export async function open(path: string, { keepsHistory = false } = {}): Promise<void> {
  const opening = (latestOpening = {})
  await reporting(async () => {
    const { regions: stored, ...opened } = await server.open(path)
    if (keepsHistory && opened.fault) {
      throw new ConflictError(`Mend line ${opened.fault.line} of the regions file first: ${opened.fault.message}.`)
    }
    const url = imageUrl(path, opened.revision)
    const element = Object.assign(new Image(), { src: url })
    await element.decode().catch(() => Promise.reject(new Error(`${path} is not an image that browsers show.`)))
    if (opening !== latestOpening) return
    const idsByName = new Map(keepsHistory ? saved.value.map(({ name, id }) => [name, id]) : [])
    const loaded = stored.map(({ name, region }) => {
      const id = idsByName.get(name)
      idsByName.delete(name)
      return id === undefined ? newRegion(name, region) : { id, name, region }
    })
    batch(() => {
      const size = opened.size ?? { width: element.naturalWidth || 300, height: element.naturalHeight || 150 }
      const own = regions.value.map((it) => ({ ...it, region: carryRegion(it.region, image.value?.size, size) }))
      image.value = { ...opened, url, size }
      saved.value = loaded
      status.value = keepsHistory ? 'Loaded from disk. Undo brings your own regions back.' : ''
      startOver(keepsHistory ? own : loaded)
      if (keepsHistory) change(loaded)
    })
    history.replaceState(null, '', `?${new URLSearchParams({ image: path }).toString()}`)
  })
}

/** Resolves to whether it worked. A second save waits for the first, whose revision it builds on. */
export function save(): Promise<boolean> {
  endGesture()
  return (saving = saving.then(() => reporting(saveNow)))
}

async function saveNow(): Promise<void> {
  const [opened, edited] = [image.value, regions.value]
  if (!opened || opened.fault || !(isDirty.value || opened.isStale || edited.length > 0)) return
  const formerNames = new Map(saved.value.map(({ id, name }) => [id, name]))
  const { revision, remarks } = await server.save(opened.path, {
    regions: edited.map(({ id, name, region }) => ({ name, region, formerName: formerNames.get(id) })),
    revision: opened.revision,
  })
  if (image.value === opened) {
    batch(() => {
      image.value = { ...opened, revision, remarks, isStale: false }
      saved.value = edited
      status.value = 'Saved.'
    })
  }
  listing.value = await server.list()
}

export function report(error: unknown): void {
  problem.value = { message: messageOf(error), isConflict: error instanceof ConflictError }
}

async function reporting(action: () => Promise<void>): Promise<boolean> {
  problem.value = undefined
  try {
    await action()
    return true
  } catch (error) {
    report(error)
    return false
  }
}
