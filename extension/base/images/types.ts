import type { Box, Size } from '../geometry/types'

/** The size in pixels at which an image file is displayed, upright. */
export interface ImageSize extends Size {
  /** An SVG that has proportions but no width of its own, and so fills its container. */
  isFluid?: boolean
}

export interface ImageHeader {
  /** Such as `png`, `jpeg` or `svg`. */
  format?: string
  size?: ImageSize
  /** Browsers turn or mirror its pixels. */
  isReoriented?: boolean
}

export type PixelChange =
  /** Keeps a box of whole pixels of a raster image, as it stands upright. */
  | { kind: 'crop'; box: Box }
  /** Puts a colour behind what is transparent. */
  | { kind: 'flatten'; ground: string }

/** An image file, and what is to be done to its pixels before anything uses them. `size` is that of the result. */
export interface EncodedImage extends ImageHeader {
  contents: Uint8Array
  changes?: readonly PixelChange[]
}
