import type { Size } from '../../../base/geometry/types'

const [HEADER_LENGTH, EXTENDED_LENGTH] = [12, 18]
const [HAS_PROFILE, HAS_ALPHA] = [0x20, 0x10]

/** A WebP file with an ICC profile. sharp attaches one only by converting the pixels to it. */
export function withProfile(webp: Buffer, profile: Buffer, { width, height }: Size): Buffer {
  const kind = kindOf(webp)
  const flags = kind === 'VP8X' ? webp.readUInt8(20) : kind === 'VP8L' ? webp.readUInt8(24) & HAS_ALPHA : 0
  const extended = Buffer.alloc(10)
  extended.writeUInt8(flags | HAS_PROFILE)
  extended.writeUIntLE(width - 1, 4, 3)
  extended.writeUIntLE(height - 1, 7, 3)
  const image = webp.subarray(HEADER_LENGTH + (kind === 'VP8X' ? EXTENDED_LENGTH : 0))
  return chunk('RIFF', Buffer.concat([Buffer.from('WEBP'), chunk('VP8X', extended), chunk('ICCP', profile), image]))
}

/** The type of a WebP file's first chunk: `VP8L` is lossless. */
export function kindOf(webp: Buffer): string {
  return webp.toString('latin1', HEADER_LENGTH, HEADER_LENGTH + 4)
}

function chunk(type: string, data: Buffer): Buffer {
  const length = Buffer.alloc(4)
  length.writeUInt32LE(data.length)
  return Buffer.concat([Buffer.from(type), length, data, Buffer.alloc(data.length % 2)])
}
