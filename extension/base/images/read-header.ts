import { imageSize } from 'image-size'
import { readAvifOrientation, readPngOrientation } from './read-orientation'
import { isSvg, readSvgSize } from './read-svg-size'
import type { ImageHeader } from './types'

/** EXIF orientations from this one up turn the image on its side. */
const FIRST_SIDEWAYS_ORIENTATION = 5

/** Goes by the bytes, whatever the file is called. Both format and size are missing if they are no image. */
export function readHeader(contents: Buffer): ImageHeader {
  if (isSvg(contents)) return { format: 'svg', size: readSvgSize(contents) }
  try {
    const { type = '', width, height, orientation: exifOrientation } = imageSize(withoutNeighbours(contents))
    if (!(width > 0 && height > 0)) return {}
    const format = type === 'jpg' ? 'jpeg' : type
    // Browsers ignore the orientation of a WebP, so it is not looked for.
    const orientation =
      (format === 'png'
        ? readPngOrientation(contents)
        : format === 'avif'
          ? readAvifOrientation(contents)
          : exifOrientation) ?? 1
    const size = orientation < FIRST_SIDEWAYS_ORIENTATION ? { width, height } : { width: height, height: width }
    return { format, size, isReoriented: orientation > 1 }
  } catch {
    return {}
  }
}

/** A small buffer shares its memory with others, and image-size reads past the end of a file that is cut short. */
function withoutNeighbours(contents: Buffer): Uint8Array {
  return contents.length === contents.buffer.byteLength ? contents : new Uint8Array(contents)
}
