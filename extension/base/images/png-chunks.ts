export const SIGNATURE_LENGTH = 8
/** Length, type and checksum. */
const CHUNK_OVERHEAD = 12

export interface PngChunk {
  type: string
  /** With its length, type and checksum. */
  bytes: Buffer
}

/** The data of a PNG chunk that comes before the pixels. Browsers ignore orientation and animation after them. */
export function findPngChunk(png: Buffer, wanted: string): Buffer | undefined {
  for (const { type, bytes } of pngChunksOf(png)) {
    if (type === 'IDAT') break
    if (type === wanted) return bytes.subarray(8, 8 + bytes.readUInt32BE(0))
  }
  return undefined
}

/** Up to the one that ends the image. */
export function* pngChunksOf(png: Buffer): Generator<PngChunk> {
  for (let start = SIGNATURE_LENGTH, type = ''; type !== 'IEND' && start + CHUNK_OVERHEAD <= png.length;) {
    const end = start + CHUNK_OVERHEAD + png.readUInt32BE(start)
    type = png.toString('latin1', start + 4, start + 8)
    yield { type, bytes: png.subarray(start, end) }
    start = end
  }
}
