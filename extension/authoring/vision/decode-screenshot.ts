import sharp from 'sharp'
import type { Size } from '../../base/geometry/types'
import { findPngChunk } from '../../base/images/png-chunks'
import { readHeader } from '../../base/images/read-header'
import { whyNoImage } from '../../base/images/why-no-image'
import { MAX_MEGAPIXELS } from '../../model/image'
import type { Pixels } from './pixels'

/** A larger one has two or three pixels for each of its screen's. It is shrunk by a whole number, which keeps lines sharp. */
const MAX_SEEN_PIXELS = 4.2e6
/** A drawing has no pixels of its own. */
const DRAWING_PIXELS = 1.5e6

export interface Screenshot {
  pixels: Pixels
  /** Of the file, as browsers show it. */
  size: Size
}

/** Throws an error whose message goes on from the image's name. */
export async function decodeScreenshot(contents: Buffer): Promise<Screenshot> {
  const { format, size, isReoriented } = readHeader(contents)
  if (!format || !size) throw new Error(format ? 'has no size; give it a viewBox' : whyNoImage(contents))
  const area = size.width * size.height
  if (format !== 'svg' && area > MAX_MEGAPIXELS * 1e6) throw new Error(`has over ${MAX_MEGAPIXELS} megapixels`)
  const scale = format === 'svg' ? Math.sqrt(DRAWING_PIXELS / area) : 1 / Math.ceil(Math.sqrt(area / MAX_SEEN_PIXELS))
  const [width, height] = [Math.ceil(size.width * scale), Math.ceil(size.height * scale)]
  const image = sharp(contents, { autoOrient: isReoriented === true })
  const [{ pages = 1 }, data] = await Promise.all([
    image.metadata(),
    image
      .resize(width, height, { fit: 'fill' })
      .flatten({ background: '#fff' })
      .toColourspace('srgb')
      .ensureAlpha()
      .raw()
      .toBuffer(),
  ]).catch((cause: unknown) => Promise.reject(new Error('is damaged, or in a format that cannot be read', { cause })))
  if (pages > 1 || (format === 'png' && findPngChunk(contents, 'acTL')))
    throw new Error('is animated, so its parts have no one place')
  return { pixels: { data, width, height }, size }
}
