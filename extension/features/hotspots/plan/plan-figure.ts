import { count, quote } from '../../../base/text/phrases'
import type { ReportFault } from '../../../model/fault'
import type { Crop } from '../../../model/figure-mark'
import type { ImageContents } from '../../../model/image'
import type { ImageUse, Trigger } from '../../../model/page'
import type { Shape } from '../../../model/shape'
import { traitsOf } from '../../../model/trigger-kinds'
import { labelKey } from '../../../regions/file/label-key'
import { MAX_REGIONS, resolveRegion, type Canvas } from '../../../regions/grammar/resolve-region'
import { shapesInCrop } from '../../../regions/marks/crop'
import { OUTSIDE_THE_CROP, readMarks } from '../../../regions/marks/read-marks'
import type { Scene } from '../layout/layout'
import { NO_MARKS, type PlacedMarks } from '../marks/placed-marks'
import type { Control, FigureLayout, Hotspot, HotspotFigure, Numbering } from './hotspot'
import { numberTriggers } from './number-triggers'
import { labelOf, planMarkers, whenNumberShows } from './plan-markers'
import { sceneOf } from './scene-of'

export type LayOut = (scene: Scene, file: ImageContents | undefined) => FigureLayout

/** An inset that enlarges less than this shows nothing that the image does not. */
const MIN_ZOOM = 1.2

/** For a plan of which only the regions and the faults are wanted. */
export const SKIP_LAYOUT: LayOut = () => ({ marks: NO_MARKS, layouts: [] })

export interface FigureRequest {
  image: ImageUse
  /** Absent for an image that the build cannot read. */
  file: ImageContents | undefined
  layOut: LayOut
  canvas: Canvas
  triggers: readonly Trigger[]
  /** Makes a hotspot's key from its series and number. */
  keyOf: (label: string) => string
  /** From an earlier plan, where the text was numbered before the figure could be drawn. */
  numberings?: ReadonlyMap<Trigger, Numbering>
}

/** Decides the marks, regions, numbers and markers of one figure. A trigger with no valid region is left out. */
export function planFigure(request: FigureRequest, report: ReportFault): HotspotFigure {
  const { image, file, canvas, triggers, keyOf } = request
  const setting = image.settings.hotspots.markers
  const { crop, marks: wanted } = readMarks(request, (message) => report(message, image.location))
  const isName = (trigger: Trigger) => traitsOf(trigger).markup === 'name'
  const resolved = resolveTriggers(
    triggers.filter((trigger) => !isName(trigger)),
    canvas,
    crop,
    report,
  )
  const numberings = request.numberings ?? numberTriggers([...resolved.keys()])
  const hotspots = [...resolved].flatMap(([trigger, shapes]): Hotspot | [] => {
    const numbering = numberings.get(trigger)
    if (!numbering) return []
    const key = keyOf(labelOf(numbering))
    return { ...numbering, key, trigger, shapes, numberShows: whenNumberShows(numbering, shapes, setting) }
  })
  const markers = planMarkers(hotspots, setting)
  const { marks, layouts } =
    markers.length + wanted.length > 0
      ? request.layOut(sceneOf(image, file, { hotspots, markers, crop, marks: wanted }), file)
      : { marks: NO_MARKS, layouts: [] }
  if (hasFlatInset(marks))
    report(`an inset of ${canvas.name} has no room to enlarge its region; name a smaller one`, image.location, 'info')
  const crowdedOut = layouts.at(-1)?.placements.filter(({ isCrowdedOut }) => isCrowdedOut).length
  if (crowdedOut) {
    const fix =
      'each shows only while it is lit, and not on paper. Show the image larger, or show it again with fewer regions'
    report(`${canvas.name} has no room for ${count(crowdedOut, 'marker')}; ${fix}`, image.location, 'info')
  }
  const room = MAX_REGIONS - hotspots.reduce((sum, { shapes }) => sum + shapes.length, 0)
  const controls = gatherControls(triggers.filter(isName), request, { room, crop }, report)
  return { image, file, view: crop?.view, hotspots, controls, markers, marks, layouts }
}

function hasFlatInset({ insets }: PlacedMarks): boolean {
  return insets.some(({ source, wide }) => wide.box.width < source.width * MIN_ZOOM)
}

/** Names share a control if their labels have the same shapes. */
function gatherControls(
  names: readonly Trigger[],
  request: FigureRequest,
  { room, crop }: { room: number; crop: Crop | undefined },
  report: ReportFault,
): Control[] {
  const { canvas, keyOf } = request
  const controls = new Map<string, Control>()
  for (const trigger of names) {
    const shapes = shapesInCrop(canvas.findLabel?.(trigger.region) ?? [], crop)
    const id = JSON.stringify(shapes)
    const known = controls.get(id)
    if (known) known.triggers.push(trigger)
    else if (shapes.length > room) report(explainTooMany(canvas), trigger.location)
    else {
      controls.set(id, { key: keyOf(labelKey(trigger.region)), shapes, triggers: [trigger] })
      room -= shapes.length
    }
  }
  return [...controls.values()]
}

function explainTooMany({ name }: Canvas): string {
  const fix = 'the rest are left out. Show the image again, and move some of them there'
  return `${name} has more than ${MAX_REGIONS} regions; ${fix}`
}

function resolveTriggers(triggers: readonly Trigger[], canvas: Canvas, crop: Crop | undefined, report: ReportFault) {
  const resolved = new Map<Trigger, Shape[]>()
  let room = MAX_REGIONS
  for (const trigger of triggers) {
    const owner = ownerOf(trigger)
    const onFault = (part: string, why: string) => report(`bad region ${quote(part)}${owner}: ${why}`, trigger.location)
    const all = resolveRegion(trigger.region, canvas, onFault)
    const shapes = shapesInCrop(all, crop)
    if (shapes.length === 0 && all.length > 0) onFault(trigger.region, OUTSIDE_THE_CROP)
    else if (shapes.length < all.length)
      report(`a part of the region ${quote(trigger.region)}${owner} lies outside the crop`, trigger.location, 'info')
    if (shapes.length > 0 && room > 0) resolved.set(trigger, shapes.slice(0, room))
    room -= shapes.length
    if (room >= 0) continue
    report(explainTooMany(canvas), trigger.location)
    break
  }
  return resolved
}

function ownerOf(trigger: Trigger): string {
  return trigger.item ? ` of ${traitsOf(trigger).noun} ${trigger.item.index + 1}` : ''
}
