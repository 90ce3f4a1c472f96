import type { Size } from '../base/geometry/types'
import { whyNoImage } from '../base/images/why-no-image'
import { ContentError } from '../model/fault'
import type { ImageSource } from '../model/image'
import type { ImageUse } from '../model/page'
import { wholeSizeOf } from '../model/shown-size'
import { labelKey } from './file/label-key'
import type { Reference } from './grammar/parse-part'
import type { Canvas } from './grammar/resolve-region'
import { canvasOfFile } from './parts/canvas-of-file'

/** A figure as something to place regions on. A name comes from its regions file, or else from its own parts. */
export function canvasOf(image: ImageUse, source: ImageSource): Canvas {
  const { target } = image
  const getSize = (): Size => {
    const size = wholeSizeOf(image, source.kind === 'file' ? source : undefined)
    if (size) return size
    if (source.kind === 'file' && !source.format) throw new ContentError(`${target} ${whyNoImage(source.contents)}`)
    const why =
      source.kind === 'url' ? (source.whyUnread ?? 'a URL image has no known size') : `${target} does not tell its own`
    throw new ContentError(
      `pixels, circles, crops and insets depend on the size, and ${why}; give the image its width and height in pixels`,
    )
  }
  if (source.kind !== 'file') {
    const name = target.startsWith('data:') ? 'the data: image' : target
    return { name: source.kind === 'url' && source.whyUnread ? `${name} (${source.whyUnread})` : name, getSize }
  }

  const stored = source.getStored?.()
  const named = stored?.shapes
  const names = () => (named && named !== 'unreadable' ? [...named.keys()] : [])
  const own = canvasOfFile(source, source.drawing ? 'the diagram' : target, names)
  const find = (reference: Reference) => {
    if (reference.kind !== 'name') return own.find?.(reference)
    return named === 'unreadable' ? [] : (named?.get(reference.name) ?? own.find?.(reference))
  }
  return { name: own.name, getSize, names, find, findLabel: (words) => stored?.labels.get(labelKey(words)) }
}
