import { createRequire } from 'node:module'
import type { ImageContents } from '../model/image'
import { decodeText } from '../text/decode-text'
import type { PartFinder } from './part-finder'

const finders = new WeakMap<Buffer, PartFinder>()

/** Undefined for an image that has no parts. Reads each drawing once, and loads the XML parser for the first. */
export function partFinderOf({ contents, format, size, drawing }: ImageContents): PartFinder | undefined {
  if (!size || !(drawing || format === 'svg')) return undefined
  const loaded = createRequire(__filename)('./part-finder') as { PartFinder: typeof PartFinder }
  const finder = finders.get(contents) ?? new loaded.PartFinder(drawing ?? { svg: decodeText(contents) }, size)
  finders.set(contents, finder)
  return finder
}
