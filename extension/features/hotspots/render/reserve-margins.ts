import { round } from '../../../base/geometry/round'
import { wantedWidth } from '../../../model/shown-size'
import type { Margins } from '../layout/layout'
import { marginsOf } from '../layout/margins'
import { ARROW } from '../marks/arrow-shape'
import type { InsetPlace } from '../marks/placed-marks'
import { INSET_BORDER, marginsOfArrows, reachOf, widerOf } from '../marks/room-of-marks'
import type { HotspotFigure } from '../plan/hotspot'
import { labelOf } from '../plan/plan-markers'
import { extentOf } from '../plan/scene-of'

/** The frame's style. Markers that show only in print and without JavaScript take their margin only there. */
export function reserveMargins(figure: HotspotFigure): string {
  const { markers, layouts, marks } = figure
  const ofArrows = marginsOfArrows(marks, marks.arrows.length > 0 ? sizesToTry(figure) : [])
  const styleFor = (prefix: string, labels: (string | undefined)[]) =>
    styleOf(prefix, widerOf(ofArrows, marginsOf(layouts, labels)), marks.insets.length > 0)
  const usual = styleFor(
    '--hotspot',
    markers.map((marker) => (marker.shows === 'fallback' ? undefined : labelOf(marker))),
  )
  const full = styleFor('--hotspot-full', markers.map(labelOf))
  return [usual, full.replaceAll('-full', '') !== usual && full, ...roomForInsets(figure)].filter(Boolean).join(';')
}

/** An arrow sticks out most at one end of the image's range of widths, or where it stops growing. */
function sizesToTry({ image, file, view }: HotspotFigure) {
  const { ratio, narrowest, widest } = extentOf(image, file, view)
  return [narrowest, widest, Math.min(widest, ARROW.maxLength / ARROW.share)].map((width) => ({
    width,
    height: width * ratio,
  }))
}

function styleOf(prefix: string, { top, right, bottom, left }: Margins, hasInsets: boolean): string {
  if (top + right + bottom + left === 0 && !hasInsets) return ''
  const upright = (pixels: number, name: string) => (hasInsets ? `max(${pixels}px,var(${name},0px))` : `${pixels}px`)
  const margin = `${upright(top, '--figure-above')} ${right}px ${upright(bottom, '--figure-below')} ${left}px`
  return `${prefix}-margin:${margin};${prefix}-sides:${left + right}px`
}

/**
 * `css/marks.css` picks among these. An inset scales with the image, which is as wide as it asks to be, or else as its
 * column. A margin in percent is a share of that column.
 */
function roomForInsets({ image, file, view, marks: { insets } }: HotspotFigure): string[] {
  if (insets.length === 0) return []
  const { ratio } = extentOf(image, file, view)
  const { value, unit } = wantedWidth(image, file, view)
  const declare = (name: string, side: 'top' | 'bottom', places: InsetPlace[]) => {
    const percent = reachOf(places)[side] * ratio
    const own = `${round((percent * value) / 100, 2)}${unit}`
    return percent > 0 ? `${name}:calc(min(${own},${round(percent, 2)}%) + ${INSET_BORDER}px)` : ''
  }
  const wide = insets.map((inset) => inset.wide)
  const narrow = insets.map((inset) => inset.narrow)
  return [
    declare('--wide-above', 'top', wide),
    declare('--wide-below', 'bottom', wide),
    declare('--narrow-below', 'bottom', narrow),
  ]
}
