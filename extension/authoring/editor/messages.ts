import type { Size } from '../../base/geometry/types'
import type { LineFault } from '../../model/fault'

// What the editor's server and its page say to each other.

export interface ListedImage {
  /** From the folder that is being edited, with forward slashes. */
  path: string
  state: 'stale' | 'faulty' | 'current' | 'bare'
  regionCount: number
}

export interface Listing {
  isFolder: boolean
  /** The stale ones first. */
  images: ListedImage[]
}

/** Hashes of the two files as they were read, by which a save finds out that one has changed since. */
export interface Revision {
  image: string
  regionsFile: string | null
}

export interface EditedRegion {
  name: string
  region: string
  /** Its name in the file on disk. */
  formerName?: string
}

export interface OpenedImage {
  path: string
  size?: Size
  /** Whole pixels suit a raster image, and percent a drawing, which may be only a few units wide. */
  unit: 'px' | '%'
  /** With their pixels measured on the image as it is now. */
  regions: EditedRegion[]
  revision: Revision
  isStale: boolean
  /** Why the regions file can be neither shown nor saved. */
  fault?: LineFault
  /** The faults of a file that can be read all the same. */
  remarks: LineFault[]
}

export interface Preview {
  html: string
  /** For each region, what is wrong with it. */
  faults: (string | null)[]
  asciidoc: { names: string; coordinates: string }
}

export interface Refusal {
  message: string
}
