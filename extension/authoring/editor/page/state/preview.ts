import { effect, signal } from '@preact/signals'
import type { Preview } from '../../messages'
import { server } from '../server'
import { image, report } from './files'
import { regions, type Region } from './regions'

/** With the regions that it was made from, which may be a moment behind. */
export const preview = signal<(Preview & { regions: readonly Region[] }) | undefined>()

let pending: Promise<void> | undefined

/** One request is under way at a time, so a drag updates the preview as fast as the server answers. */
export function keepPreviewCurrent(): void {
  effect(() => {
    if (image.value && regions.value !== preview.peek()?.regions) void currentPreview()
  })
}

export async function currentPreview(): Promise<Preview | undefined> {
  await (pending ??= catchUp()
    .catch(report)
    .finally(() => (pending = undefined)))
  return preview.peek()
}

async function catchUp(): Promise<void> {
  for (let opened = image.peek(); opened && regions.peek() !== preview.peek()?.regions; opened = image.peek()) {
    const shown = regions.peek()
    preview.value = {
      ...(await server.preview(opened.path, { regions: shown, revision: opened.revision })),
      regions: shown,
    }
  }
}
