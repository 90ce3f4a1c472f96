import type { ImageUse, Trigger } from '../../model/page'
import type { TriggerKind } from '../../model/trigger-kinds'
import type { Typed } from '../../model/typed'

// What a writer's tools know of a page, as plain data. Paths are those on disk.

/** A list item, a table row, or the text of a macro. */
export interface Item {
  text: string
  /** For its region. Undefined if it has no words. */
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
  /** The position of the figure that its regions are on. */
  figure?: number
}

export interface Figure {
  use: ImageUse
  /** Undefined for a diagram, a URL, and an image that is missing or out of reach. */
  image?: string
  file: string
  line: number
  /** The positions of the blocks with no regions that may explain it, the likeliest first. */
  candidates: number[]
  /** Where the first of them stands, if that is close enough to take it for the explanation. */
  explained?: 'after' | 'before'
}

export interface PageReading {
  page: string
  figures: Figure[]
  blocks: Block[]
  /** As it is converted, with its fences. */
  html: string
  /** How many faults of ours a build would find without looking at an image. */
  faultCount: number
  /** The hash of the page, and of each file that it includes. */
  sources: Map<string, string>
}
