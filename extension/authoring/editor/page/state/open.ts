import { batch, computed, signal } from '@preact/signals'
import { addressIn, isSameFigure, queryOf } from '../../address'
import type { Address, OpenedImage } from '../../messages'
import { imageUrl, server } from '../server'
import { readDisk, regionsOn, withLinesKept } from '../work/disk'
import { rebase } from '../work/rebase'
import { draftsSent, isRestored, type DraftedWork } from './drafts'
import { image, inTurn, isDirty, isOpen, listing, refreshListing, type Image } from './files'
import { changeWork, disk, startOver } from './history'
import { isFree, items, startAt } from './items'
import { wishesPainted } from './places'
import { obstacle, report, reporting, status } from './reports'

/** The figure to open, once the writer has said what becomes of unsaved work. */
export const destination = signal<Address | undefined>()
const openings = signal(0)
/** The figure that shows is about to be left, so a click or a key is meant for the next one. */
export const isOpening = computed(() => openings.value > 0)

export const nextFigure = computed(() => {
  const images = listing.value?.images ?? []
  return images[images.findIndex(isOpen) + 1]
})

export async function start(): Promise<void> {
  await reporting(refreshListing)
  const images = listing.value?.images ?? []
  const first = images.find((address) => isSameFigure(address, addressIn(location.search))) ?? images[0]
  if (first) await open(first)
}

export function askToOpen(address: Address | undefined): void {
  if (!address || isOpen(address)) return
  // A save that is under way may leave nothing to ask about.
  void whileOpening(async () => {
    if (isDirty.value) destination.value = address
    else await openNow(address)
  })
}

export function open(address: Address): Promise<boolean> {
  return whileOpening(() => openNow(address))
}

async function whileOpening(action: () => Promise<void>): Promise<boolean> {
  openings.value++
  return inTurn(() => reporting(action)).finally(() => openings.value--)
}

export async function openNow(address: Address): Promise<void> {
  await draftsSent()
  const [opened, draft] = await Promise.all([server.open(address), server.draft(address)])
  const drafted = opened.fault ? undefined : (draft.work as DraftedWork | undefined)
  const shown = await loadImage(opened, (drafted && draft.id) ?? crypto.randomUUID())
  const onDisk = readDisk(opened, drafted?.disk, drafted?.work.regions)
  const hadDraft = listing.value?.images.some((listed) => listed.hasDraft && isOpen(listed))
  batch(() => {
    show(shown)
    startOver(onDisk)
    if (drafted) changeWork(rebase(drafted.work, drafted.disk, onDisk))
    isRestored.value = drafted !== undefined
    wishesPainted.value = false
    obstacle.value = undefined
    status.value = ''
    const tied = drafted && items.value.find((item) => !isFree(item))
    startAt(tied ?? items.value[opened.firstItem])
  })
  if (hadDraft) refreshListing().catch(report)
}

/** Undo brings the work back, for as long as the figure is open. */
export function discard(): void {
  batch(() => {
    changeWork({ regions: regionsOn(disk.value, 'slot'), held: [] })
    disk.value = withLinesKept(disk.value)
    isRestored.value = false
  })
}

export async function loadImage(opened: OpenedImage, draftId: string): Promise<Image> {
  const url = imageUrl(opened.path, opened.revision)
  const element = image.value?.url === url ? image.value.element : Object.assign(new Image(), { src: url })
  await element.decode().catch(() => Promise.reject(new Error(`${opened.path} is not an image that browsers show.`)))
  const size = opened.size ?? { width: element.naturalWidth || 300, height: element.naturalHeight || 150 }
  return { ...opened, url, size, element, draftId }
}

export function show(shown: Image): void {
  if (!isOpen(shown)) history.replaceState(null, '', `?${queryOf(shown)}`)
  image.value = shown
}
