import { layOutFigure } from '../../features/hotspots/lay-out-figure'
import type { Hotspot, HotspotFigure } from '../../features/hotspots/plan/hotspot'
import { planFigure, SKIP_LAYOUT } from '../../features/hotspots/plan/plan-figure'
import type { Diagram } from '../../model/diagram'
import type { ReportFault } from '../../model/fault'
import type { ImageFile } from '../../model/image'
import type { ImageUse, Trigger } from '../../model/page'
import { canvasOf } from '../../regions/canvas-of'
import type { Canvas } from '../../regions/grammar/resolve-region'
import { applyLayer } from '../../settings/options'

/** A figure that has to be painted for print. */
export interface PrintedFigure {
  image: ImageUse
  /** A diagram here is one that the website lacks, and so is not drawn yet. */
  source: ImageFile | Diagram
  /** For their numbers, which the text needs at once. */
  hotspots: readonly Hotspot[]
  /** Takes the source, or the drawing of it. */
  planOn(file: ImageFile): HotspotFigure
}

/** Has every part, and room for any pixel, so that the regions of a diagram that is not drawn yet are trusted. */
const UNDRAWN: Canvas = {
  name: 'the diagram',
  getSize: () => ({ width: 1e9, height: 1e9 }),
  find: () => [{ kind: 'point', x: 0, y: 0 }],
}

export function planPrinted(
  typed: ImageUse,
  source: PrintedFigure['source'],
  triggers: readonly Trigger[],
  report: ReportFault,
): PrintedFigure {
  const image = hasOneRegion(typed, triggers) ? withoutMarkers(typed) : typed
  const request = { image, triggers, keyOf: (label: string) => label }
  const on = (file: ImageFile) => ({ ...request, file, layOut: layOutFigure, canvas: canvasOf(image, file) })
  if ('kind' in source) {
    const plan = planFigure(on(source), report)
    return { image, source, hotspots: plan.hotspots, planOn: () => plan }
  }
  // Its crop is not known yet either, so no hotspot is taken to lie outside it.
  const uncropped = { ...image, attributes: {} }
  const { hotspots } = planFigure(
    { ...request, image: uncropped, file: undefined, layOut: SKIP_LAYOUT, canvas: UNDRAWN },
    () => undefined,
  )
  const numberings = new Map(hotspots.map((hotspot) => [hotspot.trigger, hotspot]))
  return { image, source, hotspots, planOn: (file) => planFigure({ ...on(file), numberings }, report) }
}

/** Its outline then says all. A number that its list has anyway, or that the author asks for, stays. */
function hasOneRegion({ settings }: ImageUse, triggers: readonly Trigger[]): boolean {
  const regions = new Set(triggers.map(({ region }) => region.trim()))
  return settings.hotspots.markers === 'auto' && regions.size === 1 && triggers.every(({ item }) => !item?.list.numbers)
}

function withoutMarkers(image: ImageUse): ImageUse {
  return { ...image, settings: applyLayer(image.settings, { hotspots: { markers: 'never' } }) }
}
