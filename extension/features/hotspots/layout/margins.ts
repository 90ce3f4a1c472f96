import { SIDES } from '../../../model/shape'
import { NO_MARGINS, type Layout, type Margins } from './layout'
import { AXES, edgeOf, markerBox, markerSizeOf } from './sides'

/** The white ring around a marker, in pixels. */
export const RING = 2

/** The room beside the image that markers take in any of `layouts`, or `least`. A marker with no label does not count. */
export function marginsOf(
  layouts: readonly Layout[],
  labels: readonly (string | undefined)[],
  least = NO_MARGINS,
): Margins {
  const margins = { ...least }
  for (const { markerSize, placements, size } of layouts) {
    for (const [index, { anchor, side: own, gap, isCrowdedOut }] of placements.entries()) {
      const label = labels[index]
      // One that stands beside its region lies on the image.
      if (label === undefined || isCrowdedOut || (own && gap === undefined)) continue
      const inPixels = { x: (anchor.x * size.width) / 100, y: (anchor.y * size.height) / 100 }
      const box = markerBox(inPixels, own, markerSizeOf(label, markerSize), gap)
      for (const side of SIDES) {
        const overhang = AXES[side].outwards * (edgeOf(box, side) - edgeOf({ x: 0, y: 0, ...size }, side))
        if (overhang > 0.5) margins[side] = Math.max(margins[side], Math.ceil(overhang + RING))
      }
    }
  }
  return margins
}
