import { imageSize } from 'image-size'
import type { Size } from '../geometry/types'
import { decodeText } from '../text/decode-text'
import { isFrameHeader, isJpeg, readJpegSegments } from './jpeg-segments'
import { readAvifOrientation, readJpegOrientation, readPngOrientation } from './read-orientation'
import { findSvgRoot, sizeOfSvg } from './read-svg-size'
import type { ImageHeader } from './types'

/** As the file has it, before it is turned. */
type Stored = Size & { format: string; orientation: number | undefined }

const SIDEWAYS_ORIENTATIONS = [5, 6, 7, 8]

/** Goes by the bytes, whatever the file is called. Both format and size are missing if they are no image. */
export function readHeader(contents: Buffer): ImageHeader {
  if (startsLikeMarkup(contents)) {
    const root = findSvgRoot(decodeText(contents))
    return root ? { format: 'svg', size: sizeOfSvg(root) } : {}
  }
  const stored = isJpeg(contents) ? readJpeg(contents) : readOther(contents)
  if (!stored || !(stored.width > 0 && stored.height > 0)) return {}
  const { format, width, height, orientation = 1 } = stored
  const isSideways = SIDEWAYS_ORIENTATIONS.includes(orientation)
  return {
    format,
    size: isSideways ? { width: height, height: width } : { width, height },
    isReoriented: orientation > 1,
  }
}

/** No raster format does. */
function startsLikeMarkup(contents: Buffer): boolean {
  return decodeText(contents.subarray(0, 256)).trimStart().startsWith('<')
}

function readJpeg(contents: Buffer): Stored | undefined {
  const segments = readJpegSegments(contents)
  const frame = segments.find(isFrameHeader)?.data
  const orientation = readJpegOrientation(segments)
  return frame && { format: 'jpeg', width: frame.readUInt16BE(3), height: frame.readUInt16BE(1), orientation }
}

function readOther(contents: Buffer): Stored | undefined {
  try {
    const { type: format = '', width, height } = imageSize(withoutNeighbours(contents))
    // Browsers ignore the orientation of a WebP, so it is not looked for.
    const orientation =
      format === 'png' ? readPngOrientation(contents) : format === 'avif' ? readAvifOrientation(contents) : undefined
    return { format, width, height, orientation }
  } catch {
    return undefined
  }
}

/** A small buffer shares its memory with others, and image-size reads past the end of a file that is cut short. */
function withoutNeighbours(contents: Buffer): Uint8Array {
  return contents.length === contents.buffer.byteLength ? contents : new Uint8Array(contents)
}
