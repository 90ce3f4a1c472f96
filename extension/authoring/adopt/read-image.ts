import type { DiskCache } from '../../base/cache/disk-cache'
import { messageOf } from '../../base/text/message-of'
import { ImageReader } from './image-reader'

/** Asks a reader about an image, and stores what it has learnt. An error says which image it is about. */
export async function readImage<Result>(
  { name, contents, cache }: { name: string; contents: Buffer; cache?: DiskCache },
  ask: (reader: ImageReader) => Promise<Result>,
): Promise<Result> {
  const reader = new ImageReader(contents, cache)
  try {
    return await ask(reader)
  } catch (cause) {
    throw new Error(`${name} ${messageOf(cause)}`, { cause })
  } finally {
    reader.close()
  }
}
