import type { ImageFile, ImageSource } from '../../../model/image'
import type { ImageUse } from '../../../model/page'
import type { Recipe } from '../variant'

export type FoundImage = Exclude<ImageSource, { kind: 'missing' }>

/** An image for one colour scheme. */
export interface Artwork {
  /** As the author wrote it. */
  target: string
  source: FoundImage
  /** Present if variants of it are wanted. */
  order?: { file: ImageFile; recipe: Recipe }
}

/** Everything that is decided about one showing of an image, short of what the encoder makes of it. */
export interface Picture {
  image: ImageUse
  light: Artwork
  dark?: Artwork
  /** From `sources=`, in the author's order. */
  listed: FoundImage[]
  /** The author's own, with resource IDs resolved. */
  srcset?: string
  /** The author's own, or else how wide the image is expected to be shown. */
  sizes: { value: string; isOwn: boolean }
  loading?: string
  /** From `scale=`, with 1 for the image's own size. */
  scale?: number
  /** A CSS length. */
  printWidth?: string
}
