import { isFrameHeader, readJpegSegments } from '../../../base/images/jpeg-segments'
import { findPngChunk } from '../../../base/images/png-chunks'

/** In hundred-thousandths, as a PNG has them: 1/2.2, and the white, red, green and blue of sRGB. */
const USUAL_GAMMA = 45455
const USUAL_PRIMARIES = [31270, 32900, 64000, 33000, 30000, 60000, 15000, 6000]
const TOLERANCE = 500
/** The primaries and the curve of a `cICP` chunk. A Display P3 image has a profile that says the same. */
const [SRGB_CODES, P3_CODES] = ['010d', '0c0d']

/**
 * How browsers read an image's colours. `srgb` is as sharp does: by its profile, or else as sRGB.
 * `gamma` is sRGB with a plain power of 2.2 for its curve. For `other`, they differ from sharp, and from each other.
 */
export type Tones = 'srgb' | 'gamma' | 'other'

export function readTones(file: Buffer, format: string | undefined, hasProfile: boolean): Tones {
  if (format === 'jpeg') return readJpegSegments(file).find(isFrameHeader)?.data[5] === 4 ? 'other' : 'srgb'
  if (format !== 'png') return 'srgb'
  const codes = findPngChunk(file, 'cICP')?.toString('hex', 0, 2)
  if (codes !== undefined) return codes === (hasProfile ? P3_CODES : SRGB_CODES) ? 'srgb' : 'other'
  const [gamma, primaries] = [findPngChunk(file, 'gAMA'), findPngChunk(file, 'cHRM')]
  if (!gamma || hasProfile || findPngChunk(file, 'sRGB')) return 'srgb'
  if (!holds(gamma, [USUAL_GAMMA])) return 'other'
  return !primaries ? 'srgb' : holds(primaries, USUAL_PRIMARIES) ? 'gamma' : 'other'
}

function holds(chunk: Buffer, numbers: readonly number[]): boolean {
  const isNear = (number: number, index: number) => Math.abs(chunk.readUInt32BE(index * 4) - number) <= TOLERANCE
  return chunk.length === numbers.length * 4 && numbers.every(isNear)
}
