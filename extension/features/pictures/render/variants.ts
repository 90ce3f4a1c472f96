import type { ImageFile } from '../../../model/image'
import type { Artwork, Picture } from '../plan/picture'
import type { Variant } from '../variant'

/** What a host has made of the images of a page. */
export interface Variants {
  of(artwork: Artwork, picture: Picture): readonly Variant[]
  urlOf: (variant: Variant) => string
  /** Publishes a part of an image, and returns its address. Undefined if no file of it could be made. */
  urlOfCut(cut: ImageFile): string | undefined
}

/** For a host that publishes no files. */
export const NO_VARIANTS: Variants = { of: () => [], urlOf: ({ name }) => name, urlOfCut: () => undefined }
