import { crc32 } from 'node:zlib'
import { pngChunksOf } from './png-chunks'

const CHECKSUM_LENGTH = 4
const END_OF_JPEG = Buffer.of(0xff, 0xd9)
const END_OF_GIF = 0x3b

/** Whether a file has the end and the checksums that its format asks for. Only a decoder can tell more, at many times the cost. */
export function looksWhole(contents: Buffer, format: string | undefined): boolean {
  if (format === 'jpeg') return contents.subarray(-END_OF_JPEG.length).equals(END_OF_JPEG)
  if (format === 'webp') return contents.readUInt32LE(4) + 8 <= contents.length
  if (format === 'gif') return contents.at(-1) === END_OF_GIF
  if (format !== 'png') return true
  const chunks = [...pngChunksOf(contents)]
  const isSound = ({ bytes }: (typeof chunks)[number]) =>
    crc32(bytes.subarray(4, -CHECKSUM_LENGTH)) === bytes.readUInt32BE(bytes.length - CHECKSUM_LENGTH)
  return chunks.at(-1)?.type === 'IEND' && chunks.every(isSound)
}
