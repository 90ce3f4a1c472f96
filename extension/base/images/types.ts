import type { Size } from '../geometry/types'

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
