import { batch, effect, computed } from '@preact/signals'
import { queryOf } from '../../address'
import type { Address } from '../../messages'
import { server } from '../server'
import { readDisk } from '../work/disk'
import { image, inTurn, isOpen, refreshListing, tracesOf } from './files'
import { cursor } from './focus'
import { disk, moveOnto, regions } from './history'
import { loadImage, openNow, show } from './open'
import { isStopped, obstacle, report, status } from './reports'

let isDue = false

/** Takes in what has changed on disk. With an address, the work goes on at that figure. */
export function takeIn(address?: Address): Promise<void> {
  if (isDue && !address) return inTurn(() => Promise.resolve())
  isDue = true
  return inTurn(() => {
    isDue = false
    return takeInNow(address)
  }).catch(report)
}

export async function takeInNow(address?: Address): Promise<void> {
  const former = image.value
  if (!former) return
  const opened = await server.reopen(address ?? former, tracesOf(former))
  isStopped.value = false
  if ('elsewhere' in opened) {
    obstacle.value = opened
  } else if (former.fault) {
    if (opened.revision.regionsFile !== former.revision.regionsFile) await openNow(opened)
    obstacle.value = undefined
  } else if (opened.fault) {
    obstacle.value = { message: `The regions file cannot be read. Line ${opened.fault.line}: ${opened.fault.message}.` }
  } else if (isOpen(opened) && JSON.stringify(opened.revision) === JSON.stringify(former.revision)) {
    obstacle.value = undefined
  } else {
    const shown = await loadImage(opened, former.draftId)
    const hasMoved = !isOpen(opened)
    batch(() => {
      show(shown)
      moveOnto(readDisk(opened, disk.value, regions.value))
      cursor.value = disk.value.gone.find(({ key }) => key === cursor.value)?.heir ?? cursor.value
      obstacle.value = undefined
      status.value = 'Updated from disk.'
    })
    if (hasMoved) refreshListing().catch(report)
  }
}

/** A browser has few connections for one server, so a tab that is out of sight does not listen. */
export function watchDisk(): void {
  const query = computed(() => image.value && queryOf(image.value))
  let changes: EventSource | undefined
  const listen = (wanted = query.peek()) => {
    changes?.close()
    if (wanted === undefined || document.hidden) return
    changes = new EventSource(`changes?${wanted}`)
    // If the command has stopped, the attempt shows that.
    changes.onmessage = changes.onerror = () => void takeIn()
  }
  effect(() => listen(query.value))
  document.addEventListener('visibilitychange', () => listen())
  addEventListener('focus', () => {
    if (image.value && !isStopped.value) void takeIn().then(refreshListing).catch(report)
  })
}
