export interface Size {
  width: number
  height: number
}

/** The size in pixels at which an image file is displayed, upright. */
export interface ImageSize extends Size {
  /** An SVG that has proportions but no width of its own, and so fills its container. */
  isFluid?: boolean
}

/** What an image target refers to. */
export type ImageSource = { kind: 'url' } | { kind: 'missing' } | ImageFile

export interface ImageFile {
  kind: 'file'
  contents: Buffer
  /** Undefined if the file is not an image that can be read. */
  size: ImageSize | undefined
}

export type FindImage = (target: string) => ImageSource
