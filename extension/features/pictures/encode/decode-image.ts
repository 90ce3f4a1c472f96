import type { Size } from '../../../base/geometry/types'
import { decode, inspect } from '../../../base/images/decode'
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
export async function decodeImage(job: VariantJob): Promise<Decoded | undefined> {
  const { contents, format, size, recipe } = job
  const { isAnimated, profile, hasGainMap, space } = await inspect(job)
  const file = Buffer.from(contents.buffer, contents.byteOffset, contents.length)
  const tones = readTones(file, format, profile !== undefined)
  if (isAnimated || hasGainMap || tones === 'other') return undefined

  // A JPEG's variants are lossy, and a wide gamut would magnify their errors on every other screen.
  const isSmall = profile !== undefined && profile.length <= MAX_PROFILE
  const keepsProfile = isSmall && space === 'srgb' && format !== 'jpeg' && !recipe.formats.includes('avif')
  const pixels = await toPixels(decode(job, { size: fit(size, recipe.widths[0] ?? size.width), keepsProfile }))
  if (tones === 'gamma') toSrgbCurve(pixels)
  return { pixels, profile: keepsProfile ? profile : undefined }
}

export function fit(size: Size, width: number) {
  return { width, height: Math.max(1, Math.round((width * size.height) / size.width)), fit: 'fill' as const }
}
