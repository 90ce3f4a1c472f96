import type { Size } from '../../base/geometry/types'
import { changeImage } from '../../base/images/change-image'
import { decode, inspect } from '../../base/images/decode'
import { readHeader } from '../../base/images/read-header'
import { whyNoImage } from '../../base/images/why-no-image'
import { MAX_MEGAPIXELS } from '../../model/image'
import type { Pixels } from './pixels'
import { screenfulOf } from './screenful'

/** A larger screenful has two or three pixels for each of its screen's. It is shrunk by a whole number, which keeps lines sharp. */
const MAX_SCREENFUL = 4.2e6
/** A very long page is shrunk all the same, to stay within memory. */
const MAX_SEEN_PIXELS = 16e6
/** A drawing has no pixels of its own. */
const DRAWING_PIXELS = 1.5e6

export interface Screenshot {
  pixels: Pixels
  /** Of the file, as browsers show it. */
  size: Size
}

/** Throws an error whose message goes on from the image's name. */
export async function decodeScreenshot(contents: Buffer): Promise<Screenshot> {
  const image = { contents, ...readHeader(contents) }
  const { format, size } = image
  if (!format || !size) throw new Error(format ? 'has no size; give it a viewBox' : whyNoImage(contents))
  const area = size.width * size.height
  if (format !== 'svg' && area > MAX_MEGAPIXELS * 1e6) throw new Error(`has over ${MAX_MEGAPIXELS} megapixels`)
  const excess = Math.max(screenfulOf(size) / MAX_SCREENFUL, area / MAX_SEEN_PIXELS)
  const scale = format === 'svg' ? Math.sqrt(DRAWING_PIXELS / area) : 1 / Math.ceil(Math.sqrt(excess))
  const seen = { width: Math.ceil(size.width * scale), height: Math.ceil(size.height * scale) }
  const flat = decode(changeImage(image, { kind: 'flatten', ground: '#fff' }), { size: seen })
  const [{ isAnimated }, data] = await Promise.all([
    inspect(image),
    flat.toColourspace('srgb').ensureAlpha().raw().toBuffer(),
  ]).catch((cause: unknown) => Promise.reject(new Error('is damaged, or in a format that cannot be read', { cause })))
  if (isAnimated) throw new Error('is animated, so its parts have no one place')
  return { pixels: { data, ...seen }, size }
}
