import type { Mark } from '../base/html/marks'

/** What other places call a figure. Its texts are HTML. */
export interface Caption {
  /** Such as "Figure 3. ", and empty if the figure has none. */
  lead: string
  title: string
  reftext?: string
}

/** A block image or diagram that has a title or a `reftext`. */
export interface CaptionedFigure extends Caption {
  mark: Mark
  id?: string
}

/** A cross reference to an ID on another page, for which the author gave no text. */
export interface Reference {
  mark: Mark
  /** A resource ID. */
  page: string
  id: string
  /** The `xrefstyle` at its place. */
  style?: string
  /** The macro itself sets that style. */
  hasOwnStyle: boolean
}

/** Until the pages are in order, the texts here hold stand-ins for the figures' numbers. */
export interface PageCaptions {
  figures: CaptionedFigure[]
  references: Reference[]
  /** Each `figures::[]`. It takes no target, but the PDF finds its place by one. */
  lists: { mark: Mark; target: string }[]
  /** How many numbers the page takes. */
  count: number
}
