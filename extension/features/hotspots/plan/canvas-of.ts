import type { Size } from '../../../base/geometry/types'
import { parseDimension } from '../../../base/html/dimension'
import { whyNoImage } from '../../../base/images/why-no-image'
import { ContentError } from '../../../model/fault'
import type { ImageSource } from '../../../model/image'
import type { ImageUse } from '../../../model/page'
import { labelKey } from '../../../regions/file/label-key'
import type { Reference } from '../../../regions/grammar/parse-part'
import type { Canvas } from '../../../regions/grammar/resolve-region'
import { canvasOfFile } from '../../../regions/parts/canvas-of-file'

/** A figure as something to place regions on. A name comes from its regions file, or else from its own parts. */
export function canvasOf({ target, attributes }: ImageUse, source: ImageSource): Canvas {
  const getSize = (): Size => {
    if (source.kind === 'file' && source.size) return source.size
    const [width, height] = [parseDimension(attributes.width), parseDimension(attributes.height)]
    if (width?.unit === 'px' && height?.unit === 'px' && width.value && height.value) {
      return { width: width.value, height: height.value }
    }
    if (source.kind === 'file' && !source.format) throw new ContentError(`${target} ${whyNoImage(source.contents)}`)
    const why =
      source.kind === 'url' ? (source.whyUnread ?? 'a URL image has no known size') : `${target} does not tell its own`
    throw new ContentError(
      `pixels and circles depend on the size, and ${why}; give the image its width and height in pixels`,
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
