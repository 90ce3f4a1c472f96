import { formatBox } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import type { StartTag } from '../../../base/html/start-tag'
import { releaseSpace } from '../../../base/images/reserve-space'
import type { ImageFile } from '../../../model/image'
import type { Artwork, FoundImage, Picture } from '../plan/picture'
import { cutOf, keepsItsFiles } from '../plan/plan-cut'
import type { Variants } from './variants'

/** A part of an image as a published file. Undefined if there can be none, as for an animation. */
export function publishCut(source: FoundImage, view: Box, variants: Variants): ImageFile | undefined {
  const cut = cutOf(source, view)
  const url = cut && variants.urlOfCut(cut)
  return cut && url !== undefined ? { ...cut, url } : undefined
}

/**
 * Points the `img` of a cropped picture at its part, and returns the picture of that part. The tag names the whole image
 * in `data-whole`. Where the light or the dark image cannot be cut, both stay whole and lose their variants.
 */
export function cutPicture(picture: Picture, tag: StartTag, variants: Variants): Picture {
  const { view, light, dark, image } = picture
  if (!view) return picture
  const isDiagram = light.source.kind === 'file' && light.source.drawing !== undefined
  const canBeCut = tag.name === 'img' && (isDiagram || !keepsItsFiles(image.attributes))
  const cutArtwork = ({ target, source, order }: Artwork): Artwork | undefined => {
    const file = canBeCut ? publishCut(source, view, variants) : undefined
    return file && { target, source: file, order: order && { ...order, file } }
  }
  const lightPart = cutArtwork(light)
  const darkPart = dark && cutArtwork(dark)
  if (!lightPart || (dark && !darkPart))
    return { ...picture, light: { ...light, order: undefined }, dark: dark && { ...dark, order: undefined } }

  releaseSpace(tag)
  // A height that was meant for the whole image would stretch the part.
  if (tag.get('width') !== undefined) tag.remove('height')
  tag
    .set('data-whole', tag.get('src') ?? '')
    .set('src', lightPart.source.url)
    .set('data-crop', formatBox(view))
  if (dark) tag.setText('data-whole-dark', dark.source.url)
  return { ...picture, light: lightPart, dark: darkPart }
}
