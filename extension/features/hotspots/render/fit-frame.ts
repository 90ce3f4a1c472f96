import { parseDimension } from '../../../base/html/dimension'
import type { StartTag } from '../../../base/html/start-tag'
import { ensureViewBox } from '../../../base/images/ensure-view-box'
import { reserveSpace } from '../../../base/images/reserve-space'
import type { ImageSize } from '../../../base/images/types'

/**
 * The overlay covers a frame that shrinks to fit the image. An image whose width depends on its container cannot be
 * shrunk to, so that width moves to the frame. Edits `media`, and returns the frame's style.
 */
export function fitFrame(media: StartTag, size: ImageSize | undefined): string {
  if (size) reserveSpace(media, size)
  ensureViewBox(media, size)
  return [moveScreenWidth(media, size), movePrintWidth(media)].filter(Boolean).join(';')
}

function moveScreenWidth(media: StartTag, size: ImageSize | undefined): string {
  const width = parseDimension(media.get('width'))
  const isFluid = !width && size?.isFluid && !parseDimension(media.get('height'))
  const percent = width?.unit === '%' ? width.value : isFluid ? 100 : undefined
  if (percent === undefined) return ''
  const maxWidth = /^[\d.]+px$/.exec(media.getStyle('max-width') ?? '')?.[0]
  media.addStyle('width:100%')
  return `width:${percent}%${maxWidth ? `;max-width:min(100% - var(--hotspot-sides,0px),${maxWidth})` : ''}`
}

function movePrintWidth(media: StartTag): string {
  const width = media.getStyle('--print-width')
  if (width === undefined) return ''
  media.removeStyle(({ property }) => property === '--print-width').addStyle('--print-width:100%')
  return `--print-width:${width}`
}
