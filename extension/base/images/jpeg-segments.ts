const START_OF_SCAN = 0xda

export interface JpegSegment {
  marker: number
  data: Buffer
}

/** Those before the pixels. Like a browser, it skips fill bytes and stray bytes between them, which image-size does not. */
export function readJpegSegments(jpeg: Buffer): JpegSegment[] {
  const segments: JpegSegment[] = []
  for (let start = jpeg.indexOf(0xff); start >= 0 && start + 4 <= jpeg.length; start = jpeg.indexOf(0xff, start)) {
    const marker = jpeg.readUInt8(++start)
    if (marker === START_OF_SCAN) break
    const hasLength = marker > 1 && marker < 0xff && (marker < 0xd0 || marker > 0xd9)
    if (!hasLength) continue
    const end = start + 1 + jpeg.readUInt16BE(start + 1)
    segments.push({ marker, data: jpeg.subarray(start + 3, end) })
    start = end
  }
  return segments
}

export function isJpeg(contents: Buffer): boolean {
  return contents.toString('hex', 0, 3) === 'ffd8ff'
}

/** The other markers of this range are those of tables. */
export function isFrameHeader({ marker, data }: JpegSegment): boolean {
  return marker >= 0xc0 && marker <= 0xcf && ![0xc4, 0xc8, 0xcc].includes(marker) && data.length >= 6
}
