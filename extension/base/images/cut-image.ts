import { inPixelsOf, wholePixelsOf } from '../geometry/boxes'
import type { Box, Size } from '../geometry/types'
import { decodeText } from '../text/decode-text'
import { changeImage } from './change-image'
import { cutSvg } from './cut-svg'
import type { EncodedImage } from './types'

/** The part of an image that `view` gives in percent. An SVG becomes a new one, and any other is cut when it is decoded. */
export function cutImage<Image extends EncodedImage & { size: Size }>(image: Image, view: Box): Image {
  const { size, contents } = image
  const box = inPixelsOf(view, size)
  if (image.format !== 'svg')
    return changeImage(image, { kind: 'crop', box: wholePixelsOf(box, { x: 0, y: 0, ...size }) })
  const cut = Buffer.from(cutSvg(decodeText(contents), size, box))
  return { ...image, contents: cut, size: { width: box.width, height: box.height } }
}
