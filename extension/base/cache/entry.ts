import { createHash } from 'node:crypto'
import { deserialize, serialize } from 'node:v8'

const CHECKSUM_LENGTH = 20

/** A value as the bytes of a cache file: a checksum, then the value. Buffers in it stay buffers. */
export function packEntry(value: unknown): Buffer {
  const payload = serialize(value)
  return Buffer.concat([checksumOf(payload), payload])
}

/** Undefined for a damaged file, and for one from a later version of Node. */
export function unpackEntry(file: Buffer): unknown {
  const payload = file.subarray(CHECKSUM_LENGTH)
  if (!checksumOf(payload).equals(file.subarray(0, CHECKSUM_LENGTH))) return undefined
  try {
    return deserialize(payload)
  } catch {
    return undefined
  }
}

function checksumOf(payload: Buffer): Buffer {
  return createHash('sha1').update(payload).digest()
}
