import { crc32, deflateSync } from 'node:zlib'
import type { ImageHeader } from './types'

const GREY = 0xcc
const PNG_SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex')
/** In pixels. For an image of no known size, and the most for any. */
const USUAL = { width: 320, height: 180 }
const MAX_SIDE = 10_000

/** A plain grey image that takes the room of another. Browsers show a PNG under any name but that of an SVG. */
export function blankLike({ format, size = USUAL }: ImageHeader): Buffer {
  if (format === 'svg') {
    const lengths = `width="${size.width}" height="${size.height}"`
    return Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" ${lengths}><rect ${lengths} fill="#ccc"/></svg>`)
  }
  const width = Math.min(size.width, MAX_SIDE)
  const height = Math.min(size.height, MAX_SIDE)
  // One bit for each pixel, which is the first colour of a palette.
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 1, 3, 0, 0, 0])
  header.writeUInt32BE(width, 0)
  header.writeUInt32BE(height, 4)
  const rows = deflateSync(Buffer.alloc((Math.ceil(width / 8) + 1) * height))
  const chunks = { IHDR: header, PLTE: Buffer.alloc(3, GREY), IDAT: rows, IEND: Buffer.of() }
  return Buffer.concat([PNG_SIGNATURE, ...Object.entries(chunks).map(([type, data]) => chunkOf(type, data))])
}

function chunkOf(type: string, data: Buffer): Buffer {
  const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)])
  chunk.writeUInt32BE(data.length)
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4)
  return chunk
}
