import { idsOfPage } from '../../base/html/ids-of-page'
import type { ShownDiagram } from '../../features/diagrams/render/render-diagrams'
import { addLabels } from '../../features/hotspots/labels/add-labels'
import type { HotspotFigure } from '../../features/hotspots/plan/hotspot'
import type { LayOut } from '../../features/hotspots/plan/plan-figure'
import { planHotspots } from '../../features/hotspots/plan/plan-hotspots'
import type { Picture } from '../../features/pictures/plan/picture'
import { planPicture } from '../../features/pictures/plan/plan-picture'
import type { ReportFault } from '../../model/fault'
import type { FindImage } from '../../model/image'
import type { ImageUse, PageDescription } from '../../model/page'

export interface PlanServices {
  findImage: FindImage
  /** Those that were planned already, to order their variants. */
  pictures?: ReadonlyMap<ImageUse, Picture>
  /** By placeholder. */
  diagrams: ReadonlyMap<string, ShownDiagram>
  layOut: LayOut
  report: ReportFault
}

export interface PagePlan {
  /** With a fence around each name that lights a control. */
  html: string
  pictures: Picture[]
  figures: HotspotFigure[]
  /** It finds the diagrams too. */
  findImage: FindImage
}

/** Decides what becomes of each figure of a converted page, and reports its faults. A build and `check` share it. */
export function planPage(converted: string, described: PageDescription, services: PlanServices): PagePlan {
  const { diagrams, layOut, report } = services
  // To the other features, a drawn diagram is an image like any other.
  const findImage: FindImage = (target, use) => {
    const shown = diagrams.get(target)
    if (!shown) return services.findImage(target, use)
    return 'file' in shown ? shown.file : { kind: 'missing' }
  }
  for (const { message, location, level } of described.faults) report(message, location, level)

  const pictures = described.images.flatMap(
    (image) => services.pictures?.get(image) ?? planPicture(image, findImage, report) ?? [],
  )
  const { html, triggers: labels } = addLabels(converted, described, findImage)
  // Labels come last, so that they change no other hotspot's address.
  const triggers = [...described.triggers, ...labels]
  const idsInUse = triggers.length > 0 && html.includes('hotspot-') ? idsOfPage(html) : []
  const figures = planHotspots({ ...described, triggers }, idsInUse, { findImage, layOut, report })
  return { html, pictures, figures, findImage }
}
