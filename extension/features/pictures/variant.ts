import type { Size } from '../../base/geometry/types'
import type { EncodedImage } from '../../base/images/types'
import type { PictureOptions } from '../../settings/option-types'

export type VariantFormat = PictureOptions['formats'][number]

/** Which variants to make of an image. */
export interface Recipe {
  formats: readonly VariantFormat[]
  /** Widest first. None is wider than the image. */
  widths: readonly number[]
  /** The variant stands for the original, so it keeps what that has, and is made however heavy it comes out. */
  isExact?: boolean
}

export interface VariantJob extends EncodedImage {
  size: Size
  recipe: Recipe
}

export interface Variant {
  format: VariantFormat
  width: number
  /** Made from the contents, so equal variants are one file and a browser may keep it for ever. */
  name: string
  bytes: number
}

export interface EncodedVariant extends Variant {
  contents: Uint8Array
}

/** No variants and no fault is an image that is best left alone, such as an animation. */
export interface Outcome<Kind extends Variant = Variant> {
  /** Each is lighter than the original, and than any wider one of its format. */
  variants: Kind[]
  /** Why the image cannot be read. Completes a sentence that starts with its name. */
  fault?: string
}
