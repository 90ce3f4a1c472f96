import type { ImageSize } from '../../../base/images/types'
import type { ImageUse, Trigger } from '../../../model/page'
import type { Shape } from '../../../model/shape'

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
}

export interface HotspotFigure {
  image: ImageUse
  size: ImageSize | undefined
  hotspots: Hotspot[]
}
