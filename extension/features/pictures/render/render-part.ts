import type { Box } from '../../../base/geometry/types'
import { encodeAttribute, escapeAttribute } from '../../../base/html/escape'
import { FILLS_WINDOW, windowOn } from '../../../base/html/window-on'
import type { ImageUse } from '../../../model/page'
import { wholeSizeOf } from '../../../model/shown-size'
import type { FoundImage, Picture } from '../plan/picture'
import { publishCut } from './cut-picture'
import { DARK_MEDIA, printStyle } from './source-sets'
import type { Variants } from './variants'

/** A part of an image for an inset, with the original's own pixels. `picture` is absent where pictures are off. */
export function renderPart(
  { image, source, picture }: { image: ImageUse; source: FoundImage; picture: Picture | undefined },
  view: Box,
  variants: Variants,
): string {
  const file = source.kind === 'file' ? source : undefined
  const wholes = [source, ...(picture?.dark ? [picture.dark.source] : [])]
  // The file of an inline diagram is not published, so its part has to be.
  const cuts = picture || file?.drawing ? wholes.flatMap((whole) => publishCut(whole, view, variants) ?? []) : []
  const isCut = cuts.length === wholes.length
  const urls = (isCut ? cuts : wholes).map(({ url }) => url)
  const [light, dark] = urls.map(escapeAttribute)
  const style = dark ? `${FILLS_WINDOW};${encodeAttribute(printStyle(urls[0] ?? ''))}` : FILLS_WINDOW
  const img = `<img src="${light ?? ''}" alt="" loading="lazy" style="${style}">`
  const darkSource =
    dark && `<source media="${DARK_MEDIA}" data-dark="${dark}" srcset="${dark.replaceAll(' ', '%20')}">`
  const html = darkSource ? `<picture>${darkSource}${img}</picture>` : img
  const size = wholeSizeOf(image, file)
  return isCut || !size ? html : windowOn(html, size, view)
}
