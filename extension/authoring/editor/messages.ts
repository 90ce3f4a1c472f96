import type { Box, Size } from '../../base/geometry/types'
import type { LineFault } from '../../model/fault'

// What the editor's server and its page say to each other. Paths are from the editor's folder, with forward slashes.

/** An image, alone or as a figure of a page. */
export interface Address {
  path: string
  page?: string
  /** Which showing of the image on that page, from 0. */
  showing?: number
}

export interface ListedImage extends Address {
  /** In the order of the list. `unexplained` has a list or table beside it that has no regions yet. */
  state: 'stale' | 'doubtful' | 'faulty' | 'unexplained' | 'current' | 'bare'
  regionCount: number
  itemCount?: number
}

export interface Listing {
  /** There may be more than one. */
  isFolder: boolean
  /** The pages around the images are known, so a rename can reach those that use the name. */
  hasAllPages: boolean
  images: ListedImage[]
  /** Why some pages or figures are left out. */
  remarks: string[]
}

/** Hashes of the files as they were read, by which a save finds out that one has changed since. */
export interface Revision {
  image: string
  regionsFile: string | null
  /** The page and what it includes, by path. */
  sources?: Record<string, string>
}

export interface EditedRegion {
  name: string
  region: string
  /** Its name in the file on disk. */
  formerName?: string
  /** It is under `review`, or is to be. */
  isDoubtful?: boolean
}

export interface OpenedItem {
  /** Stays the same when a save changes which lists have regions. */
  key: string
  /** The position of its list among the `groups`. The names come after those. */
  group: number
  text: string
  number: string
  /** For a region that is drawn for it. */
  name?: string
  slot: string
  /** For a name, whose region is its label's: the words around it. */
  sentence?: { before: string; after: string }
}

export interface OpenedImage extends Address {
  size?: Size
  /** Whole pixels suit a raster image, and percent a drawing, which may be only a few units wide. */
  unit: 'px' | '%'
  /** Where the published page shows them, in pixels of the image as it is now. */
  regions: EditedRegion[]
  /** The lists, tables and phrases of the page that explain the image or could, the likeliest first. */
  groups: string[]
  /** The group to start with. */
  firstGroup: number
  items: OpenedItem[]
  revision: Revision
  isStale: boolean
  /** Why the regions file can be neither shown nor saved. */
  fault?: LineFault
  /** The faults of a file that can be read all the same. */
  remarks: LineFault[]
}

export interface Edit {
  regions: readonly EditedRegion[]
  /** The region of each of the page's items. */
  slots?: readonly string[]
  revision: Revision
  /** For a preview: the group to show even if it has no regions yet. */
  group?: number
  /** For a save: the `Consequences` that the writer has seen and accepted. */
  accepted?: Consequences
}

/** What a save means for other figures, each as `page: what`. */
export interface Consequences {
  renamed: string[]
  /** These use a region that is deleted. */
  orphaned: string[]
}

/** Nothing is saved until the consequences are accepted. */
export type Saved = OpenedImage | { consequences: Consequences }

export interface Preview {
  /** Each item has its position as `data-item`. Without a page, each region is an item. */
  html: string
  /** For each region, and for each slot, what is wrong with it. */
  faults: (string | null)[]
  slotFaults: (string | null)[]
  asciidoc: { names: string; coordinates: string }
}

/** What `adopt` finds for the items of one group. */
export type Adopted = { key: string; region?: string; isDoubtful?: boolean; why?: string }[]

/** Where `follow` puts the regions of the file on disk. */
export type Followed = EditedRegion[]

/** The image that the regions were drawn on, with the boxes of each name in percent. Or why there is none. */
export type OldImage = { url: string; regions: { name: string; boxes: Box[] }[] } | Refusal

export interface Refusal {
  message: string
}
