import type { Box } from '../../../base/geometry/types'
import { cutImage } from '../../../base/images/cut-image'
import type { ImageFile } from '../../../model/image'
import { hasPixels } from '../../../model/shown-size'
import { MAX_SIDE } from './choose-widths'
import type { FoundImage, Order, Picture } from './picture'

/** The decoder reads these. */
const CUT_FORMATS = ['png', 'jpeg', 'webp', 'gif', 'avif']

/** The `view` of an image, in percent, as an image of its own. Undefined if it cannot be cut. */
export function cutOf(source: FoundImage, view: Box): ImageFile | undefined {
  if (source.kind !== 'file' || !source.size) return undefined
  const canBeCut = source.format === 'svg' || (hasPixels(source) && CUT_FORMATS.includes(source.format ?? ''))
  return canBeCut ? cutImage({ ...source, size: source.size }, view) : undefined
}

/** For the file that holds all the pixels of a cut, and stands for the original. An SVG is that file already. */
export function exactOrderOf(file: ImageFile | undefined): Order | undefined {
  if (!file?.size || file.format === 'svg' || Math.max(file.size.width, file.size.height) > MAX_SIDE) return undefined
  return { file, recipe: { formats: ['webp'], widths: [file.size.width], isExact: true } }
}

/** All that the encoder is to make for a picture. */
export function ordersOf({ light, dark, view, insets, image }: Picture): Order[] {
  const views = keepsItsFiles(image.attributes) ? insets : [...(view ? [view] : []), ...insets]
  return [light, ...(dark ? [dark] : [])].flatMap(({ source, order }) => [
    ...(order ? [order] : []),
    ...views.flatMap((part) =>
      source.kind === 'file' && source.format === 'svg' ? [] : (exactOrderOf(cutOf(source, part)) ?? []),
    ),
  ])
}

/** The author has chosen the files that a browser loads. */
export function keepsItsFiles(attributes: Readonly<Record<string, string>>): boolean {
  return ['sources', 'srcset', 'unoptimized-option'].some((name) => name in attributes)
}
