import type { JpegSegment } from './jpeg-segments'
import { findPngChunk } from './png-chunks'

// These return an image's orientation as EXIF numbers it.

const ORIENTATION_TAG = 0x112
const ENTRY_LENGTH = 12
const AVIF_HEADER_LENGTH = 4096
const EXIF_MARKER = 0xe1

export function readPngOrientation(png: Buffer): number | undefined {
  return readExifOrientation(findPngChunk(png, 'eXIf'))
}

export function readJpegOrientation(segments: readonly JpegSegment[]): number | undefined {
  const exif = segments.find(({ marker, data }) => marker === EXIF_MARKER && data.toString('latin1', 0, 5) === 'Exif\0')
  return readExifOrientation(exif?.data.subarray(6))
}

function readExifOrientation(exif: Buffer | undefined): number | undefined {
  if (!exif || exif.length < 10) return undefined
  const view = new DataView(exif.buffer, exif.byteOffset, exif.length)
  const isLittleEndian = exif.toString('latin1', 0, 2) === 'II'
  const directory = view.getUint32(4, isLittleEndian)
  if (directory + 2 > exif.length) return undefined
  const end = Math.min(exif.length, directory + 2 + view.getUint16(directory, isLittleEndian) * ENTRY_LENGTH)
  for (let entry = directory + 2; entry + ENTRY_LENGTH <= end; entry += ENTRY_LENGTH) {
    if (view.getUint16(entry, isLittleEndian) === ORIENTATION_TAG) return view.getUint16(entry + 8, isLittleEndian)
  }
  return undefined
}

export function readAvifOrientation(avif: Buffer): number | undefined {
  const box = avif.subarray(0, AVIF_HEADER_LENGTH).indexOf('\0\0\0\x09irot', 0, 'latin1')
  const quarterTurns = box < 0 ? 0 : (avif[box + 8] ?? 0) % 4
  return [1, 8, 3, 6][quarterTurns]
}
