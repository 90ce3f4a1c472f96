import { ContentError } from '../../model/fault'
import type { ImageContents } from '../../model/image'
import type { Canvas } from '../grammar/resolve-region'
import { partFinderOf } from './find-parts'

/** An image file as something to place regions on, with the parts that it has itself. `name` is for messages. */
export function canvasOfFile(file: ImageContents, name: string, otherNames?: () => string[]): Canvas {
  return {
    name,
    getSize() {
      if (file.size) return file.size
      throw new ContentError(`pixels and circles depend on the size, and ${name} does not tell its own; use percent`)
    },
    find: (reference) => partFinderOf(file)?.find(reference, name, otherNames?.()),
  }
}
