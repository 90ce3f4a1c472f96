import type { ImageSize } from '../../../base/images/types'
import { quote } from '../../../base/text/phrases'
import type { ReportFault } from '../../../model/fault'
import type { FindImage } from '../../../model/image'
import type { PageDescription, Trigger } from '../../../model/page'
import type { Shape } from '../../../model/shape'
import { MAX_REGIONS, resolveRegion, type Canvas } from '../../../regions/grammar/resolve-region'
import { canvasOf } from './canvas-of'
import { groupByFigure } from './group-by-figure'
import type { HotspotFigure } from './hotspot'
import { numberTriggers } from './number-triggers'

/** Decides every hotspot of a page: its figure, shapes, number and key. No key is one of `idsInUse`. */
export function planHotspots(
  page: Pick<PageDescription, 'images' | 'triggers'>,
  idsInUse: Iterable<string>,
  findImage: FindImage,
  report: ReportFault,
): HotspotFigure[] {
  const figures = page.images.filter(({ isBlock }) => isBlock)
  const claimKey = keyClaimer(idsInUse)
  return [...groupByFigure(page.triggers, figures, report)].flatMap(([image, triggers], index) => {
    const source = triggers.length > 0 ? findImage(image.target, image) : undefined
    // A missing image has had its message from the converter.
    if (!source || source.kind === 'missing') return []
    const resolved = resolveTriggers(triggers, canvasOf(image, source), report)
    const numberings = numberTriggers(resolved.map(({ trigger }) => trigger))
    const hotspots = resolved.map(({ trigger, shapes }, position) => {
      const { number = '', isFromList = false, series } = numberings[position] ?? {}
      const key = claimKey(`hotspot-${image.id ?? index + 1}-${series ?? ''}${number}`)
      return { key, trigger, shapes, number, isFromList, series }
    })
    const size: ImageSize | undefined = source.kind === 'file' ? source.size : undefined
    return hotspots.length > 0 ? [{ image, size, hotspots }] : []
  })
}

function resolveTriggers(triggers: readonly Trigger[], canvas: Canvas, report: ReportFault) {
  const resolved: { trigger: Trigger; shapes: Shape[] }[] = []
  let room = MAX_REGIONS
  for (const trigger of triggers) {
    const owner = trigger.item ? ` of item ${trigger.item.index + 1}` : ''
    const shapes = resolveRegion(trigger.region, canvas, (part, why) => {
      report(`bad region ${quote(part)}${owner}: ${why}`, trigger.location)
    })
    if (shapes.length > 0 && room > 0) resolved.push({ trigger, shapes: shapes.slice(0, room) })
    room -= shapes.length
    if (room >= 0) continue
    const fix = 'the rest are left out. Show the image again, and move some of them there'
    report(`${canvas.name} has more than ${MAX_REGIONS} regions; ${fix}`, trigger.location)
    break
  }
  return resolved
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
