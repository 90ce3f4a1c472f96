import type { Size } from '../geometry/types'
import { decode } from './decode'
import type { EncodedImage } from './types'

/** Red, green, blue and alpha, as the file has them: in its own colour profile, and at its own depth. */
export interface ExactPixels extends Size {
  data: Uint8Array | Uint16Array
  isGrey: boolean
  hasAlpha: boolean
  /** They were in printing inks, and are sRGB now, so the file's profile is no longer theirs. */
  isConverted: boolean
}

export const CHANNELS = 4

/** The pixels of a raster image, upright. */
export async function readExactPixels(image: EncodedImage): Promise<ExactPixels> {
  const { depth, space, hasAlpha } = await decode(image).metadata()
  const isDeep = depth === 'ushort'
  const isConverted = space === 'cmyk'
  const { data, info } = await decode(image, { keepsProfile: !isConverted })
    .toColourspace(isDeep ? 'rgb16' : 'srgb')
    .ensureAlpha()
    .raw({ depth: isDeep ? 'ushort' : 'uchar' })
    .toBuffer({ resolveWithObject: true })
  return {
    data: isDeep ? new Uint16Array(Uint8Array.from(data).buffer) : data,
    width: info.width,
    height: info.height,
    isGrey: space === 'b-w' || space === 'grey16',
    hasAlpha,
    isConverted,
  }
}
