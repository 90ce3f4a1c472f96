import { parseDimension } from '../html/dimension'
import type { StartTag } from '../html/start-tag'
import type { ImageSize } from '../model/image'
import { round } from '../text/phrases'

/** Makes an `img` or `object` take, before its file arrives, the space that it takes afterwards. */
export function reserveSpace(tag: StartTag, size: ImageSize): void {
  if (tag.name === 'svg' || tag.get('style')?.includes('aspect-ratio')) return
  const width = parseDimension(tag.get('width'))
  const height = parseDimension(tag.get('height'))
  const [ownWidth, ownHeight] = [round(size.width), round(size.height)]
  // Attributes alone would give the proportions only of an img, and only to the nearest pixel.
  tag.addStyle(`aspect-ratio:${ownWidth}/${ownHeight}`)
  if (!width && size.isFluid) return
  if (!width && height) {
    // Some UIs honour a lone height and others override it. A stand-in for the file's size is right in both.
    tag.addStyle(`contain:size;contain-intrinsic-size:${ownWidth}px ${ownHeight}px`)
  } else if (!height && width?.unit !== '%') {
    if (!width) tag.set('width', ownWidth)
    tag.set('height', Math.round(((width?.value ?? size.width) * size.height) / size.width)).addStyle('height:auto')
  }
}
