import { round } from '../geometry/round'
import { parseDimension } from '../html/dimension'
import type { StartTag } from '../html/start-tag'
import type { ImageSize } from './types'

/**
 * Makes an `img` or `object` take, before its file arrives, the space that it takes afterwards.
 *
 * The style stands in for the file's own size. It also holds when a variant of another size arrives instead.
 * A `width` or `height` that the author did not give is named in `data-auto`, for `css/images.css` to cancel, so that a
 * UI's rule such as `img { height: 1em }` scales the image as it did before.
 */
export function reserveSpace(tag: StartTag, size: ImageSize): void {
  if (tag.name === 'svg' || tag.getStyle('aspect-ratio') !== undefined) return
  const [ownWidth, ownHeight] = [round(size.width), round(size.height)]
  // With `auto`, the ratio is that of the content, also where a UI pads the image and sets `box-sizing`.
  tag.addStyle(`aspect-ratio:auto ${ownWidth}/${ownHeight}`)
  if (!size.isFluid) tag.addStyle(`contain:size;contain-intrinsic-size:${ownWidth}px ${ownHeight}px`)
  const width = parseDimension(tag.get('width'))
  if (parseDimension(tag.get('height')) || (width ? width.unit === '%' : size.isFluid)) return
  if (!width) tag.set('width', Math.round(size.width))
  tag.set('height', Math.round(((width?.value ?? size.width) * size.height) / size.width))
  tag.set('data-auto', width ? 'height' : 'width height')
}

/** Takes back what `reserveSpace` has added, for an image that turns out to have another size. */
export function releaseSpace(tag: StartTag): void {
  for (const name of tag.get('data-auto')?.split(' ') ?? []) tag.remove(name)
  tag.remove('data-auto')
  tag.removeStyle(({ property }) => ['aspect-ratio', 'contain', 'contain-intrinsic-size'].includes(property))
}
