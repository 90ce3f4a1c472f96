import sharp, { type Sharp } from 'sharp'
import type { Size } from '../geometry/types'
import { findPngChunk } from './png-chunks'
import type { EncodedImage, PixelChange } from './types'

/** sharp draws an SVG at its own size for this many dots to the inch. */
const SVG_DPI = 72
const MAX_SVG_DPI = 10_000

export interface DecodeOptions {
  /** What the image is scaled to, after its changes. */
  size?: Size
  /** Leaves the pixels in the colours of their profile. */
  keepsProfile?: boolean
}

/**
 * The one way from an image file to its pixels: it is turned upright as browsers do, then changed, and then sized.
 * Nothing is decoded until the caller asks the result for pixels or for a format.
 */
export function decode(image: EncodedImage, { size, keepsProfile = false }: DecodeOptions = {}): Sharp {
  const { contents, format, isReoriented = false, changes = [] } = image
  const scale = format === 'svg' && size && image.size ? size.width / image.size.width : 1
  const density = format === 'svg' ? Math.min(Math.max(1, SVG_DPI * scale), MAX_SVG_DPI) : undefined
  const upright = sharp(contents, { failOn: 'error', autoOrient: isReoriented, ignoreIcc: keepsProfile, density })
  const changed = changes.reduce(applyChange, upright)
  return size ? changed.resize(size.width, size.height, { fit: 'fill' }) : changed
}

function applyChange(image: Sharp, change: PixelChange): Sharp {
  switch (change.kind) {
    case 'crop': {
      const { x, y, width, height } = change.box
      return image.extract({ left: x, top: y, width, height })
    }
    case 'flatten':
      return image.flatten({ background: change.ground })
  }
}

/** What the file says of itself beyond its header. */
export async function inspect(image: EncodedImage) {
  const { pages = 1, icc, gainMap, space } = await decode({ ...image, changes: [] }).metadata()
  const { contents, format } = image
  const file = Buffer.from(contents.buffer, contents.byteOffset, contents.length)
  const isAnimated = pages > 1 || (format === 'png' && findPngChunk(file, 'acTL') !== undefined)
  return { isAnimated, profile: icc, hasGainMap: Boolean(gainMap), space }
}
