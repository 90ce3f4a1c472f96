import type { Box } from '../../../base/geometry/types'
import type { ImageContents } from '../../../model/image'
import type { ImageUse, Trigger } from '../../../model/page'
import type { Shape } from '../../../model/shape'
import type { Layout } from '../layout/layout'
import type { PlacedMarks } from '../marks/placed-marks'

export interface Numbering {
  number: string
  /** The number is the one that the trigger's list shows already. */
  isFromList: boolean
  /** Tells a list from an earlier one on the same figure that uses the same numbers: B, C, … */
  series?: string
}

export interface Hotspot extends Numbering {
  /** Unique on the page. Also the trigger's ID, and so the hotspot's address. */
  key: string
  trigger: Trigger
  shapes: Shape[]
  /** When the number stands beside the text. Never, if its list shows the very same. */
  numberShows?: 'always' | 'fallback'
}

/** A labelled control, and the names that light it. It has no number. */
export interface Control {
  key: string
  shapes: Shape[]
  triggers: Trigger[]
}

/** A number on the figure. */
export interface Marker {
  key: string
  number: string
  series?: string
  /** `always`; `lit`: while its region is; `fallback`: only where nothing can be pointed at. */
  shows: 'always' | 'lit' | 'fallback'
  /** Stands on a further shape of its region. */
  isRepeat: boolean
  shape: Shape
}

export interface FigureLayout {
  marks: PlacedMarks
  /** From the narrowest. Each has a placement for each marker. */
  layouts: readonly Layout[]
}

/**
 * The one plan of a figure, which the website, the PDF, plain Asciidoctor and the editor's preview each render.
 * Its shapes are in percent of what shows.
 */
export interface HotspotFigure extends FigureLayout {
  image: ImageUse
  /** Absent for an image that the build cannot read. */
  file: ImageContents | undefined
  /** The part that shows, in percent of the whole image. Absent if all of it does. */
  view?: Box
  hotspots: Hotspot[]
  controls: Control[]
  markers: Marker[]
}
