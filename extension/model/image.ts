import type { EncodedImage } from '../base/images/types'
import type { Drawing } from './diagram'
import type { Shape } from './shape'

/** A larger image is never decoded. */
export const MAX_MEGAPIXELS = 100

export interface ImageContents extends EncodedImage {
  /** The same buffer for every use of the file. */
  contents: Buffer
  /** Present for a diagram, whether it is shown as SVG or as PNG. */
  drawing?: Drawing
}

/** What a regions file holds. A name with a fault has no shapes. Faults are reported for the file, not for each use. */
export type NamedShapes = ReadonlyMap<string, Shape[]> | 'unreadable'

export interface StoredShapes {
  shapes: NamedShapes
  /** By `labelKey`. A label that lights nothing is left out. */
  labels: ReadonlyMap<string, Shape[]>
}

export interface ImageFile extends ImageContents {
  kind: 'file'
  /** As seen from the page, with spaces and commas encoded. */
  url: string
  /** Reads the regions file beside it, if there is one. */
  getStored?: () => StoredShapes | undefined
}

/** What an image target refers to. */
export type ImageSource = ImageFile | { kind: 'url'; url: string; whyUnread?: string } | { kind: 'missing' }

/** `use` is the image whose macro names the target. */
export type FindImage = (target: string, use: { directory?: string }) => ImageSource
