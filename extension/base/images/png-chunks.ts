const SIGNATURE_LENGTH = 8
/** Length, type and checksum. */
const CHUNK_OVERHEAD = 12

/** The data of a PNG chunk that comes before the pixels. Browsers ignore orientation and animation after them. */
export function findPngChunk(png: Buffer, type: string): Buffer | undefined {
  for (
    let start = SIGNATURE_LENGTH;
    start + CHUNK_OVERHEAD <= png.length;
    start += CHUNK_OVERHEAD + png.readUInt32BE(start)
  ) {
    const found = png.toString('latin1', start + 4, start + 8)
    if (found === 'IDAT') break
    if (found === type) return png.subarray(start + 8, start + 8 + png.readUInt32BE(start))
  }
  return undefined
}
