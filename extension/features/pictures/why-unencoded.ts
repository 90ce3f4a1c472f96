import { round } from '../../base/geometry/round'
import { whyNoImage } from '../../base/images/why-no-image'
import { MAX_MEGAPIXELS, type ImageContents } from '../../model/image'

// These complete a sentence that starts with the name of an image.

/** Why an image gets no variants, as far as its header tells. */
export function whyNotDecoded(image: ImageContents): string | undefined {
  if (!image.size) return whyNoImage(image.contents)
  const megapixels = (image.size.width * image.size.height) / 1e6
  const fix = 'scale it down, or give it opts=unoptimized'
  return megapixels > MAX_MEGAPIXELS
    ? `has ${round(megapixels, 1)} megapixels, and the limit is ${MAX_MEGAPIXELS}; ${fix}`
    : undefined
}

/** `error` is the decoder's. */
export function explainDamage(error: unknown): string {
  const [cause] = (error instanceof Error ? error.message : '').split('\n')
  const detail = cause && cause !== 'Unknown error' ? ` (${cause.trim()})` : ''
  return `is damaged or cut short${detail}; export it again`
}
