import type { ReportFault } from '../../../model/fault'
import { asksForMarks } from '../../../model/figure-mark'
import type { FindImage } from '../../../model/image'
import type { PageDescription } from '../../../model/page'
import { canvasOf } from '../../../regions/canvas-of'
import { isEmpty } from '../marks/placed-marks'
import { groupByFigure } from './group-by-figure'
import type { HotspotFigure } from './hotspot'
import { planFigure, type LayOut } from './plan-figure'

/** Plans each figure of a page that has hotspots or marks. No key is one of `idsInUse`. */
export function planHotspots(
  page: Pick<PageDescription, 'images' | 'triggers' | 'order'>,
  idsInUse: Iterable<string>,
  { findImage, layOut, report }: { findImage: FindImage; layOut: LayOut; report: ReportFault },
): HotspotFigure[] {
  const claimKey = keyClaimer(idsInUse)
  return [...groupByFigure(page, findImage, report)].flatMap(([image, triggers], index) => {
    const source = triggers.length > 0 || asksForMarks(image) ? findImage(image.target, image) : undefined
    // A missing image has had its message from the converter.
    if (!source || source.kind === 'missing') return []
    const file = source.kind === 'file' ? source : undefined
    const keyOf = (label: string) => claimKey(`hotspot-${image.id ?? index + 1}-${label}`)
    const figure = planFigure({ image, file, layOut, canvas: canvasOf(image, source), triggers, keyOf }, report)
    const { hotspots, controls, view, marks } = figure
    return hotspots.length + controls.length > 0 || view || !isEmpty(marks) ? figure : []
  })
}

function keyClaimer(idsInUse: Iterable<string>): (wish: string) => string {
  const taken = new Set(idsInUse)
  return (wish) => {
    const base = wish.normalize().replace(/[^\p{L}\p{N}_-]/gu, '_')
    let key = base
    for (let copy = 2; taken.has(key); copy++) key = `${base}-${copy}`
    taken.add(key)
    return key
  }
}
