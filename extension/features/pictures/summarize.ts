import { count, formatBytes } from '../../base/text/phrases'
import type { StoredImage } from './variant-store'

/** The closing line. It counts what a dense screen saves, which takes the widest variant and so saves least. */
export function summarize(images: readonly StoredImage[]): string {
  const cached = images.filter(({ isCached }) => isCached).length
  let [original, saved] = [0, 0]
  for (const { originalBytes, outcome } of images) {
    original += originalBytes
    saved += originalBytes - (outcome.variants[0]?.bytes ?? originalBytes)
  }
  return `${count(images.length, 'image')}, ${cached} cached, ${formatBytes(saved)} of ${formatBytes(original)} saved`
}
