import { lazily } from '../lazily'
import type { ImageContents } from '../model/image'
import { decodeText } from '../text/decode-text'
import type { PartFinder } from './part-finder'

const loadFinder = lazily<typeof import('./part-finder.js')>(__dirname, './part-finder')
const finders = new WeakMap<Buffer, PartFinder>()

/** Undefined for an image that has no parts. Reads each drawing once, and loads the XML parser for the first. */
export function partFinderOf({ contents, format, size, drawing }: ImageContents): PartFinder | undefined {
  if (!size || !(drawing || format === 'svg')) return undefined
  const finder = finders.get(contents) ?? new (loadFinder().PartFinder)(drawing ?? { svg: decodeText(contents) }, size)
  finders.set(contents, finder)
  return finder
}
