import { computed, effect, signal } from '@preact/signals'
import type { Preview } from '../../messages'
import { server } from '../server'
import { namedOf, regionOf, type Region } from '../work/region'
import { editOf, image } from './files'
import { regions } from './history'
import { group, items } from './items'
import { isStopped, obstacle, report } from './reports'

/** All that a preview is made from. */
const source = computed(() => {
  const [opened, shown, own] = [image.value, regions.value, items.value]
  if (obstacle.value || isStopped.value) return undefined
  return opened && { opened, regions: shown, keys: own.map(({ key }) => key), group: group.value }
})

type Source = NonNullable<typeof source.value>

/** It may be a moment behind. */
export const preview = signal<(Preview & { source: Source }) | undefined>()

let pending: Promise<void> | undefined

/** One request is under way at a time, so a drag updates the preview as fast as the server answers. */
export function keepPreviewCurrent(): void {
  effect(() => {
    if (source.value) void currentPreview()
  })
}

export async function currentPreview(): Promise<Preview | undefined> {
  await (pending ??= Promise.resolve()
    .then(catchUp)
    .catch(report)
    .finally(() => (pending = undefined)))
  return preview.peek()
}

export function faultOf({ id }: Region): string | null | undefined {
  const { faults = [], slotFaults = [], source: shown } = preview.value ?? {}
  const region = shown?.regions.find((other) => other.id === id)
  if (!shown || !region) return undefined
  if (region.isTyped) return slotFaults[shown.keys.indexOf(region.id)]
  return faults[namedOf(shown.regions).indexOf(region)]
}

/** The region of the preview's item at this position. */
export function regionInPreview(position: number): Region | undefined {
  const shown = preview.value?.source
  const id = (shown?.keys.length ? regionOf(shown.keys[position], shown.regions) : shown?.regions[position])?.id
  return regions.value.find((region) => region.id === id)
}

async function catchUp(): Promise<void> {
  for (let next = source.peek(); next && next !== preview.peek()?.source; next = source.peek()) {
    preview.value = { ...(await server.preview(next.opened, editOf(next.regions))), source: next }
  }
}
