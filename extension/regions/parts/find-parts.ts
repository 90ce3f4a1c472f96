import type { Size } from '../../base/geometry/types'
import { lazily } from '../../base/lazily'
import { decodeText } from '../../base/text/decode-text'
import type { Drawing } from '../../model/diagram'
import { ContentError } from '../../model/fault'
import type { ImageContents } from '../../model/image'
import type { PartFinder } from './part-finder'

const loadFinder = lazily<typeof import('./part-finder.js')>(__dirname, './part-finder')
const finders = new WeakMap<Buffer, PartFinder | ContentError>()

/** Undefined for an image that has no parts. Reads each drawing once, and loads the XML parser for the first. */
export function partFinderOf({ contents, format, size, drawing }: ImageContents): PartFinder | undefined {
  if (!size || !(drawing || format === 'svg')) return undefined
  const finder = finders.get(contents) ?? read(drawing ?? { svg: decodeText(contents) }, size)
  finders.set(contents, finder)
  if (finder instanceof ContentError) throw finder
  return finder
}

function read(drawing: Drawing, size: Size): PartFinder | ContentError {
  try {
    return new (loadFinder().PartFinder)(drawing, size)
  } catch (error) {
    if (error instanceof ContentError) return error
    throw error
  }
}
