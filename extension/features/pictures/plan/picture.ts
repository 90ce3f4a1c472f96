import type { Box } from '../../../base/geometry/types'
import type { ImageFile, ImageSource } from '../../../model/image'
import type { ImageUse } from '../../../model/page'
import type { Recipe } from '../variant'

export type FoundImage = Exclude<ImageSource, { kind: 'missing' }>

/** An image for one colour scheme. */
export interface Artwork {
  /** As the author wrote it. */
  target: string
  source: FoundImage
  /** Present if variants of it are wanted. For a cropped image, they are of the part that shows. */
  order?: Order
}

export interface Order {
  file: ImageFile
  recipe: Recipe
}

/** Everything that is decided about one showing of an image, short of what the encoder makes of it. */
export interface Picture {
  image: ImageUse
  /** The part that shows, in percent. Absent if all of it does. */
  view?: Box
  /** The parts that its insets enlarge. */
  insets: Box[]
  light: Artwork
  dark?: Artwork
  /** From `sources=`, in the author's order. */
  listed: FoundImage[]
  /** The author's own, with resource IDs resolved. */
  srcset?: string
  /** The author's own, or else how wide the image is expected to be shown. */
  sizes: { value: string; isOwn: boolean }
  loading?: string
  /** From `scale=` and the density, with 1 for a CSS pixel to each of the image's own. */
  scale?: number
  /** A CSS length. */
  printWidth?: string
}
