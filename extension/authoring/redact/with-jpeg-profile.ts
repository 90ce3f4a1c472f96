const NAME = Buffer.from('ICC_PROFILE\0')
/** A segment's length counts itself, the name, and the two bytes that number the piece. */
const OVERHEAD = 2 + NAME.length + 2
const MAX_PIECE = 0xffff - OVERHEAD
const START_LENGTH = 2

/** A JPEG file with an ICC profile. sharp attaches one only by converting the pixels to it. */
export function withJpegProfile(jpeg: Buffer, profile: Buffer | undefined): Buffer {
  const count = Math.ceil((profile?.length ?? 0) / MAX_PIECE)
  const segments = Array.from({ length: count }, (_, index) => {
    const piece = profile?.subarray(index * MAX_PIECE, (index + 1) * MAX_PIECE) ?? Buffer.of()
    const head = Buffer.from([0xff, 0xe2, 0, 0])
    head.writeUInt16BE(OVERHEAD + piece.length, 2)
    return Buffer.concat([head, NAME, Buffer.of(index + 1, count), piece])
  })
  return Buffer.concat([jpeg.subarray(0, START_LENGTH), ...segments, jpeg.subarray(START_LENGTH)])
}
