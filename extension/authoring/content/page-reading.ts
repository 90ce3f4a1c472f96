import type { Span } from '../../base/text/edits'
import type { Name } from '../../features/hotspots/labels/find-names'
import type { ImageUse, Trigger } from '../../model/page'
import type { TriggerKind } from '../../model/trigger-kinds'
import type { Typed } from '../../model/typed'

// What a writer's tools know of a page, as plain data. Paths are those on disk.

/** A list item, a table row, or the text of a macro. */
export interface Item {
  text: string
  /** For its region. Undefined if it has no title and names no control. */
  name?: string
  /** What it says in bold, in `btn:` or at the end of `menu:`. */
  controls: string[]
  /** Its region as the page gives it. Empty if it has none. */
  slot: string
  /** What its marker's number comes from. Absent for a phrase. */
  numbering?: Trigger['item']
}

/** Something that explains a figure, or could. */
export interface Block {
  /** Of its items. A `hotspot:` macro is a block with one item. */
  kind: TriggerKind
  /** Asciidoctor's name for it, such as `olist`. Absent for a macro. */
  nodeName?: string
  /** What is typed where its regions stand, or where they would go. */
  typed: Typed
  file: string
  /** That of its regions, if it has any. Only near the truth inside lists and tagged includes. */
  line: number
  items: Item[]
  /** All slots of its `hotspots=` line, which may be more or fewer than its items. */
  slotsInLine?: string[]
  /** For a step, which is an item that holds a figure: the position of its list, and its own in that. */
  stepOf?: { block: number; index: number }
  /** The position of the figure that its regions are on. */
  figure?: number
}

export interface ShownImage {
  use: ImageUse
  /** Undefined for a diagram, a URL, and an image that is missing or out of reach. */
  image?: string
  /** The files that its macro gives as other showings of it, such as a dark one. */
  twins: string[]
  /** The dark one among those. */
  dark?: string
  file: string
  line: number
}

export interface Figure extends ShownImage {
  /** The positions of the blocks with no regions that may explain it, the likeliest first. */
  candidates: number[]
  /** Where the first of them stands, if that is close enough to take it for the explanation. */
  explained?: 'after' | 'before'
  /** The position of the block of the step that it stands in. */
  step?: number
}

/** Words that may be the label of a control, such as bold text. */
export interface PageName {
  text: string
  /** Of its words, in the HTML of the page. */
  span: Span
  form: Name['form']
  /** The rest of its sentence. */
  sentence: { before: string; after: string }
  /** For a level of a menu path. */
  path?: { levels: string[]; position: number }
  /** It is bold text with several levels, each of which is a name too. */
  hasLevels: boolean
  isInListItem: boolean
  /** Its list item, or else its paragraph, has no other. */
  isOnlyName: boolean
  /** The positions of the figures that it looks at, the preferred one first. */
  figures: number[]
  /** That of the figure in its own list item, or right after its paragraph. */
  own?: number
  /** That of the figure on which it lights a control now. */
  lights?: number
}

export type LitName = Pick<PageName, 'text' | 'span' | 'lights'>

export interface PageReading {
  page: string
  figures: Figure[]
  blocks: Block[]
  /** Every showing of an image, also one in a sentence, which is no figure. */
  images: ShownImage[]
  /** By the regions files as they are now. Those in a trigger are left out. */
  getNames: () => PageName[]
  /** Those, and after them the ones in a trigger. */
  getAllNames: () => LitName[]
  /** As it is converted, with its fences. */
  html: string
  /** How many faults of ours a build would find without looking at an image. */
  faultCount: number
  /** The hash of the page, and of each file that it includes. */
  sources: Map<string, string>
}
