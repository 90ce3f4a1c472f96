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
  /** Unsaved work is kept for it. */
  hasDraft?: boolean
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
  /** Of what the items say. Which names belong to a figure also depends on the regions files of other images. */
  items?: string
}

/** The attributes of an image macro that a region can be named in, and the list of the regions file that hides one. */
export const FLAGS = ['box', 'arrow', 'inset', 'crop', 'redact'] as const
export type Flag = (typeof FLAGS)[number]

export interface EditedRegion {
  name: string
  region: string
  /** Its name in the file on disk. */
  formerName?: string
  /** It is under `review`, or is to be. */
  isDoubtful?: boolean
  /** Where it is named, or is to be. */
  flags?: readonly Flag[]
}

export interface OpenedRegion extends EditedRegion {
  /** The labels and the other regions that use its name. */
  usedBy: string[]
}

/** A list, a table or a step, or the phrases of a page. */
export interface Group {
  title: string
  /** The slots of its `hotspots=` line, which may be more or fewer than its items. Undefined if it takes no line. */
  line?: string[]
}

export interface OpenedItem {
  /** Its kind and its text, by which it is known again after the page has changed. */
  says: string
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
  regions: OpenedRegion[]
  /** Those that explain the image or could, the likeliest first. */
  groups: Group[]
  items: OpenedItem[]
  /** The position of the item to start with. */
  firstItem: number
  surroundings: Traces['surroundings']
  revision: Revision
  isStale: boolean
  /** Why the regions file can be neither shown nor saved. */
  fault?: LineFault
  /** The faults of a file that can be read all the same. */
  remarks: LineFault[]
}

/** What a figure is found by after it has moved. */
export interface Traces {
  /** What the figure and the items that explain it say. */
  surroundings: string[]
  /** The hash of its image. */
  image: string
}

/** A figure that is no longer at its address, and the places that it may have gone to, the likeliest first. */
export interface Missing extends Refusal {
  elsewhere: Address[]
}

/** Unsaved work. The server only keeps it, so `work` is whatever the page needs. */
export interface Draft {
  id: string
  traces: Traces
  /** Without it, the draft is deleted. */
  work?: unknown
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
  /** These would light another part of the image. */
  reshaped: string[]
  /** These images would be painted over for good, each as `image: regions`. Absent if there are none. */
  painted?: string[]
}

/** Nothing is saved until the consequences are accepted. `shared` has the names on disk of the regions behind them. */
export type Saved = OpenedImage | { consequences: Consequences; shared: string[] }

export interface Preview {
  /** Each item has its position as `data-item`. Without a page, each region is an item. */
  html: string
  /** For each region, and for each slot, what is wrong with it. */
  faults: (string | null)[]
  slotFaults: (string | null)[]
  /** What is wrong with the figure's marks and its crop. */
  markFaults: string[]
  asciidoc: { names: string; coordinates: string }
}

/** What `adopt` finds for each item of one group. */
export type Adopted = { region?: string; isDoubtful?: boolean; why?: string }[]

/** Where `follow` puts the regions of the file on disk. */
export type Followed = EditedRegion[]

/** The image that the regions were drawn on, with the boxes of each name in percent. Or why there is none. */
export type OldImage = { url: string; regions: { name: string; boxes: Box[] }[] } | Refusal

export interface Refusal {
  message: string
}
