import sharp from 'sharp'
import type { Size } from '../../../base/geometry/types'
import { findPngChunk } from '../../../base/images/png-chunks'
import type { VariantJob } from '../variant'
import type { Pixels } from './inspect-pixels'
import { toPixels, toSrgbCurve } from './pixels'
import { readTones } from './read-tones'

/** In bytes. A larger one would weigh too much in every variant, so the colours are converted to sRGB. */
const MAX_PROFILE = 4096

export interface Decoded {
  pixels: Pixels
  /** The ICC profile of the pixels. To keep it keeps the colours that only a wide-gamut screen shows. */
  profile?: Buffer
}

/**
 * Decodes once, straight to the widest variant, so that a huge image is never whole in memory.
 * Undefined for what no variant can show: an animation, the extra light of a gain map, and colours that sharp misreads.
 */
export async function decodeImage({
  contents,
  format,
  size,
  isReoriented,
  recipe,
}: VariantJob): Promise<Decoded | undefined> {
  const file = Buffer.from(contents.buffer, contents.byteOffset, contents.length)
  const { pages = 1, icc, gainMap, space } = await sharp(file, { failOn: 'error' }).metadata()
  const tones = readTones(file, format, icc !== undefined)
  if (pages > 1 || (format === 'png' && findPngChunk(file, 'acTL')) || gainMap || tones === 'other') return undefined

  // A JPEG's variants are lossy, and a wide gamut would magnify their errors on every other screen.
  const isKept =
    icc && icc.length <= MAX_PROFILE && space === 'srgb' && format !== 'jpeg' && !recipe.formats.includes('avif')
  const image = sharp(file, { failOn: 'error', autoOrient: isReoriented === true, ignoreIcc: isKept === true })
  const pixels = await toPixels(image.resize(fit(size, recipe.widths[0] ?? size.width)))
  if (tones === 'gamma') toSrgbCurve(pixels)
  return { pixels, profile: isKept ? icc : undefined }
}

export function fit(size: Size, width: number) {
  return { width, height: Math.max(1, Math.round((width * size.height) / size.width)), fit: 'fill' as const }
}
