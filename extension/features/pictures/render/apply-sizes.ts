import { editFirstTag } from '../../../base/html/edit-tags'
import type { Media } from '../../../base/html/find-media'
import { findStartTag } from '../../../base/html/tokenize'
import { ensureViewBox } from '../../../base/images/ensure-view-box'
import { reserveSpace } from '../../../base/images/reserve-space'
import type { Picture } from '../plan/picture'

/** Gives an image its size on screen and in print. Edits `media`. */
export function applySizes(media: Media, { light, scale, printWidth }: Picture): void {
  const { tag } = media
  const size = light.source.kind === 'file' ? light.source.size : undefined
  if (scale !== undefined || printWidth !== undefined) ensureViewBox(tag, size)
  if (scale !== undefined && size) {
    tag.set('width', Math.max(1, Math.round(size.width * scale))).remove('height')
    if (tag.name === 'svg') tag.addStyle(`width:${tag.get('width') ?? ''}px;height:auto`)
  } else if (scale !== undefined) {
    tag.addStyle(`zoom:${scale}`)
  }
  if (size) reserveSpace(tag, size)
  if (printWidth === undefined) return
  // A float is as wide as its image, so a percent of the content width must be the float's.
  const block = findStartTag(media.before)
  const isFloat = ['left', 'right'].some((side) => block?.hasClass(side))
  if (!(isFloat && printWidth.endsWith('%'))) {
    tag.addStyle(`--print-width:${printWidth}`)
    return
  }
  media.before = editFirstTag(media.before, (float) => float.addStyle(`--print-width:${printWidth}`))
  tag.addStyle('--print-width:100%')
}
