import type { Mark } from '../base/html/marks'
import type { Location } from '../base/text/location'
import type { Settings } from '../settings/options'
import type { PageCaptions } from './captions'
import type { Diagram } from './diagram'
import type { Fault } from './fault'
import type { TriggerKind } from './trigger-kinds'
import type { Typed } from './typed'

/** One showing of an image. A block image is a figure, and an inline one may be. */
export interface ImageUse {
  mark: Mark
  isBlock: boolean
  /** It is an inline image, and all that its paragraph holds. */
  isAlone?: boolean
  /** No other image comes before it on its page. */
  isFirst?: boolean
  /** The list items around it, each by a number of its own. */
  steps?: readonly number[]
  /** A resource ID or a URL. */
  target: string
  /** The `imagesdir` at its place. */
  directory?: string
  /** How many columns share the width, in the tables around it. */
  columns?: number
  id?: string
  /** The name by which a list in the compact form finds this figure, if that is not its ID. */
  label?: string
  attributes: Readonly<Record<string, string>>
  /** With the page's attributes and the image's own applied. */
  settings: Settings
  location: Location
}

/** How a trigger picks its figure. By position, it is the nearest image before the trigger that is or may be one. */
export type FigureChoice =
  { by: 'position'; figure: ImageUse | undefined } | { by: 'id'; id: string } | { by: 'label'; label: string }

/** The first line of a list item's text, or of its term, or of the first cell of a row that has any. */
export interface ItemSource extends Typed {
  /** It is a cell that holds AsciiDoc blocks. */
  holdsBlocks?: boolean
}

/** An attribute line that Asciidoctor would misread, and what it was given instead. */
export interface RestatedLine {
  typed: Typed
  plain: string
}

/** Shared by the triggers of one list or table. */
export interface TriggerList {
  /** What a numbered or callout list shows beside each of its items. */
  numbers?: readonly string[]
  items: readonly ItemSource[]
}

/** A list item, a table row or a phrase that is tied to a region. */
export interface Trigger {
  kind: TriggerKind
  mark: Mark
  /** In the region grammar, as the author typed it. For a label, it is the words. */
  region: string
  figure: FigureChoice
  /** For a macro, the list item that it stands in. */
  step?: number
  /** Absent for a phrase. */
  item?: { list: TriggerList; index: number }
  location: Location
}

/** What the processors found on a page, as plain data in document order. */
export interface PageDescription {
  images: ImageUse[]
  triggers: Trigger[]
  /** Each has a block image whose target is its placeholder. */
  diagrams: Diagram[]
  /** Those that explain a figure. */
  calloutLists: TriggerList[]
  restatedLines: RestatedLine[]
  faults: Fault[]
  /** The marks of the images and triggers, as they stand in the page. */
  order: Mark[]
  /** Absent for a page with no titled figure, no reference that may lead to one, and no list of them. */
  captions?: PageCaptions
}
