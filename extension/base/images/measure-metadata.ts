import { isJpeg } from './jpeg-segments'
import { pngChunksOf, SIGNATURE_LENGTH } from './png-chunks'

/** These say what the colours of a PNG's pixels mean. */
export const PNG_COLOUR_CHUNKS = ['iCCP', 'sRGB', 'gAMA', 'cHRM', 'cICP']
const PNG_PIXEL_CHUNKS = ['IHDR', 'PLTE', 'tRNS', 'IDAT', 'IEND']
const WEBP_CHUNKS = ['VP8 ', 'VP8L', 'VP8X', 'ALPH', 'ICCP']
const RIFF = { headerLength: 12, chunkHeaderLength: 8 }
const JPEG = { firstApplication: 0xe0, lastApplication: 0xef, comment: 0xfe, endOfImage: 0xd9 }

/**
 * How many bytes of a PNG, JPEG or WebP file are neither its pixels nor their colour profile. That is where a thumbnail
 * would be, or what an editor has left of an earlier image after the end of this one.
 */
export function measureMetadata(contents: Buffer, format: string): number {
  if (format === 'png') return contents.length - plainBytesOfPng(contents)
  return isJpeg(contents) ? metadataOfJpeg(contents) : contents.length - plainBytesOfWebp(contents)
}

function plainBytesOfPng(png: Buffer): number {
  const plain = [...pngChunksOf(png)].filter(({ type }) => [...PNG_PIXEL_CHUNKS, ...PNG_COLOUR_CHUNKS].includes(type))
  return plain.reduce((sum, { bytes }) => sum + bytes.length, SIGNATURE_LENGTH)
}

function plainBytesOfWebp(webp: Buffer): number {
  const end = Math.min(webp.length, RIFF.chunkHeaderLength + webp.readUInt32LE(4))
  let plain = RIFF.headerLength
  for (let start = plain; start + RIFF.chunkHeaderLength <= end;) {
    const size = webp.readUInt32LE(start + 4)
    const length = RIFF.chunkHeaderLength + size + (size % 2)
    if (WEBP_CHUNKS.includes(webp.toString('latin1', start, start + 4))) plain += length
    start += length
  }
  return plain
}

/** It goes on through the pixels, since segments may stand between their scans. */
function metadataOfJpeg(jpeg: Buffer): number {
  let metadata = 0
  for (let start = jpeg.indexOf(0xff); start >= 0 && start + 1 < jpeg.length; start = jpeg.indexOf(0xff, start)) {
    const marker = jpeg.readUInt8(++start)
    if (marker === JPEG.endOfImage) return metadata + jpeg.length - start - 1
    const hasLength = marker > 1 && marker < 0xff && (marker < 0xd0 || marker > 0xd9) && start + 3 <= jpeg.length
    if (!hasLength) continue
    const length = jpeg.readUInt16BE(start + 1)
    const isExtra = marker === JPEG.comment || (marker >= JPEG.firstApplication && marker <= JPEG.lastApplication)
    if (isExtra && jpeg.toString('latin1', start + 3, start + 15) !== 'ICC_PROFILE\0') metadata += length
    start += 1 + length
  }
  return metadata
}
