import type { Drawing } from './diagram'

export interface Size {
  width: number
  height: number
}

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

export interface ImageFile extends ImageHeader {
  kind: 'file'
  /** The same buffer for every use of the file. */
  contents: Buffer
  /** As seen from the page, with spaces and commas encoded. */
  url: string
  /** Present for a diagram, whether it is shown as SVG or as PNG. */
  drawing?: Drawing
}

/** What an image target refers to. */
export type ImageSource = ImageFile | { kind: 'url'; url: string } | { kind: 'missing' }

export type FindImage = (target: string) => ImageSource
