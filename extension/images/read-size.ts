import { imageSize } from 'image-size'
import type { ImageSize } from '../model/image'
import { isSvg, readSvgSize } from './read-svg-size'

/** EXIF orientations from this one up turn the image on its side. */
const FIRST_SIDEWAYS_ORIENTATION = 5

/** Goes by the bytes, whatever the file is called. Undefined if they are not an image. */
export function readSize(contents: Buffer): ImageSize | undefined {
  if (isSvg(contents)) return readSvgSize(contents)
  try {
    const { width, height, orientation = 1 } = imageSize(contents)
    if (!(width > 0 && height > 0)) return undefined
    return orientation < FIRST_SIDEWAYS_ORIENTATION ? { width, height } : { width: height, height: width }
  } catch {
    return undefined
  }
}
