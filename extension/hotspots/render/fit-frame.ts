import { parseDimension } from '../../html/dimension'
import type { StartTag } from '../../html/start-tag'
import { reserveSpace } from '../../images/reserve-space'
import type { ImageSize } from '../../model/image'
import { round } from '../../text/phrases'

/**
 * The overlay covers a frame that shrinks to fit the image. An image whose width depends on its container cannot be
 * shrunk to, so that width moves to the frame. Edits `media`, and returns the frame's style.
 */
export function fitFrame(media: StartTag, size: ImageSize | undefined): string {
  if (size) reserveSpace(media, size)
  const isInlineSvg = media.name === 'svg'
  // Without a viewBox, an inline SVG is cropped where an image is scaled.
  if (isInlineSvg && size && media.get('viewBox') === undefined) {
    media.set('viewBox', `0 0 ${round(size.width)} ${round(size.height)}`)
  }
  const width = parseDimension(media.get('width'))
  const isFluid = !width && size?.isFluid && !parseDimension(media.get('height'))
  const percent = width?.unit === '%' ? width.value : isFluid ? 100 : undefined
  if (percent === undefined) return ''
  const maxWidth = /(?:^|;)\s*max-width\s*:\s*([\d.]+px)/.exec(media.get('style') ?? '')?.[1]
  media.addStyle('width:100%')
  return `width:${percent}%${maxWidth ? `;max-width:min(100%,${maxWidth})` : ''}`
}
