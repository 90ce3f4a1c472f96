import type { Box, Size } from '../base/geometry/types'
import { parseDimension, type Dimension } from '../base/html/dimension'
import type { ImageSize } from '../base/images/types'
import { attempt } from './fault'
import type { ImageContents } from './image'
import type { ImageUse } from './page'
import { readScale } from './read-sizes'

/** A diagram counts as a drawing, also where it is published as a PNG. */
export function hasPixels(file: ImageContents | undefined): boolean {
  return file?.format !== undefined && file.format !== 'svg' && !file.drawing
}

/** How many of its pixels make one CSS pixel. The setting is for screenshots, so a URL needs the attribute. */
export function densityOf({ settings, attributes }: ImageUse, file: ImageContents | undefined): number {
  const applies = file ? hasPixels(file) : 'density' in attributes
  return settings.pictures.enabled && applies ? settings.pictures.density : 1
}

/** By its file, or else by a `width` and a `height` in pixels. */
export function wholeSizeOf({ attributes }: ImageUse, file: ImageContents | undefined): ImageSize | undefined {
  const [width, height] = [parseDimension(attributes.width), parseDimension(attributes.height)]
  const isGiven = width?.unit === 'px' && height?.unit === 'px' && width.value > 0 && height.value > 0
  return file?.size ?? (isGiven ? { width: width.value, height: height.value } : undefined)
}

/** `view` is in percent. */
export function sizeOfPart(whole: Size, view: Box): Size {
  return { width: (whole.width * view.width) / 100, height: (whole.height * view.height) / 100 }
}

/** How wide an image, or the `view` of it, asks to be. A narrow column may give it less. */
export function wantedWidth(image: ImageUse, file: ImageContents | undefined, view?: Box): Dimension {
  const [width, height] = [parseDimension(image.attributes.width), parseDimension(image.attributes.height)]
  // Without a file, the attributes are all that tells the size, and so they are those of the whole.
  if (width) return view && !file?.size ? { ...width, value: (width.value * view.width) / 100 } : width
  const size: ImageSize | undefined = file?.size && view ? sizeOfPart(file.size, view) : file?.size
  if (size && height?.unit === 'px') return { value: (height.value * size.width) / size.height, unit: 'px' }
  if (!size || size.isFluid) return { value: 100, unit: '%' }
  const scale = attempt(() => readScale(image.attributes, densityOf(image, file))) ?? 1
  return { value: size.width * scale, unit: 'px' }
}
