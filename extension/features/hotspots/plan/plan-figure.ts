import type { ImageSize } from '../../../base/images/types'
import { quote } from '../../../base/text/phrases'
import type { ReportFault } from '../../../model/fault'
import type { ImageUse, Trigger } from '../../../model/page'
import type { Shape } from '../../../model/shape'
import { MAX_REGIONS, resolveRegion, type Canvas } from '../../../regions/grammar/resolve-region'
import type { Hotspot, HotspotFigure, Numbering } from './hotspot'
import { numberTriggers } from './number-triggers'
import { planMarkers, whenNumberShows } from './plan-markers'

export interface FigureRequest {
  image: ImageUse
  size: ImageSize | undefined
  canvas: Canvas
  triggers: readonly Trigger[]
  /** Makes a hotspot's key from its series and number. */
  keyOf: (label: string) => string
  /** From an earlier plan, where the text was numbered before the figure could be drawn. */
  numberings?: ReadonlyMap<Trigger, Numbering>
}

/** Decides the regions, numbers and markers of one figure. A trigger with no valid region is left out. */
export function planFigure(request: FigureRequest, report: ReportFault): HotspotFigure {
  const { image, size, canvas, triggers, keyOf } = request
  const setting = image.settings.hotspots.markers
  const resolved = resolveTriggers(triggers, canvas, report)
  const numberings = request.numberings ?? numberTriggers([...resolved.keys()])
  const hotspots = [...resolved].flatMap(([trigger, shapes]): Hotspot | [] => {
    const numbering = numberings.get(trigger)
    if (!numbering) return []
    const key = keyOf((numbering.series ?? '') + numbering.number)
    return { ...numbering, key, trigger, shapes, numberShows: whenNumberShows(numbering, setting) }
  })
  return { image, size, hotspots, markers: planMarkers(hotspots, setting) }
}

function resolveTriggers(triggers: readonly Trigger[], canvas: Canvas, report: ReportFault) {
  const resolved = new Map<Trigger, Shape[]>()
  let room = MAX_REGIONS
  for (const trigger of triggers) {
    const owner = trigger.item ? ` of item ${trigger.item.index + 1}` : ''
    const shapes = resolveRegion(trigger.region, canvas, (part, why) => {
      report(`bad region ${quote(part)}${owner}: ${why}`, trigger.location)
    })
    if (shapes.length > 0 && room > 0) resolved.set(trigger, shapes.slice(0, room))
    room -= shapes.length
    if (room >= 0) continue
    const fix = 'the rest are left out. Show the image again, and move some of them there'
    report(`${canvas.name} has more than ${MAX_REGIONS} regions; ${fix}`, trigger.location)
    break
  }
  return resolved
}
