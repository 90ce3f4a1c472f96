import type { Margins } from '../layout/layout'
import { marginsOf } from '../layout/margins'
import type { HotspotFigure } from '../plan/hotspot'
import { labelOf } from '../plan/plan-markers'

/** The frame's style. Markers that show only in print and without JavaScript take their margin only there. */
export function reserveMargins({ markers, layouts }: HotspotFigure): string {
  const onScreen = marginsOf(
    layouts,
    markers.map((marker) => (marker.shows === 'fallback' ? undefined : labelOf(marker))),
  )
  const [usual, full] = [
    styleOf('--hotspot', onScreen),
    styleOf('--hotspot-full', marginsOf(layouts, markers.map(labelOf))),
  ]
  return [usual, full.replaceAll('-full', '') !== usual && full].filter(Boolean).join(';')
}

function styleOf(prefix: string, { top, right, bottom, left }: Margins): string {
  if (top + right + bottom + left === 0) return ''
  return `${prefix}-margin:${top}px ${right}px ${bottom}px ${left}px;${prefix}-sides:${left + right}px`
}
