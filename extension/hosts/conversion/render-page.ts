import { idsOfPage } from '../../base/html/ids-of-page'
import { rewriteMarks, type Rewrites } from '../../base/html/marks'
import type { RenderPartial } from '../../base/ui/partials'
import { renderDiagrams, type ShownDiagram } from '../../features/diagrams/render/render-diagrams'
import { addLabels } from '../../features/hotspots/labels/add-labels'
import type { LayOut } from '../../features/hotspots/plan/plan-figure'
import { planHotspots } from '../../features/hotspots/plan/plan-hotspots'
import type { RenderPart } from '../../features/hotspots/render/marks-model'
import { renderHotspots } from '../../features/hotspots/render/render-hotspots'
import type { Picture } from '../../features/pictures/plan/picture'
import { planPicture } from '../../features/pictures/plan/plan-picture'
import { renderPart } from '../../features/pictures/render/render-part'
import { mergePictures, renderPictures } from '../../features/pictures/render/render-pictures'
import type { Variants } from '../../features/pictures/render/variants'
import type { ReportFault } from '../../model/fault'
import type { FindImage } from '../../model/image'
import type { ImageUse, PageDescription } from '../../model/page'

export interface PageServices {
  findImage: FindImage
  /** Those that were planned already, to order their variants. */
  pictures?: ReadonlyMap<ImageUse, Picture>
  variants: Variants
  /** By placeholder. */
  diagrams: ReadonlyMap<string, ShownDiagram>
  hasSearch?: boolean
  /** The host's own changes, which come before those of the features. */
  first?: Rewrites
  layOut: LayOut
  render: RenderPartial
  report: ReportFault
}

/** Turns a converted page and its description into finished HTML. */
export function renderPage(converted: string, described: PageDescription, services: PageServices): string {
  const { variants, diagrams, layOut, render, report } = services
  // To the other features, a drawn diagram is an image like any other.
  const findImage: FindImage = (target, use) => {
    const shown = diagrams.get(target)
    if (!shown) return services.findImage(target, use)
    return 'file' in shown ? shown.file : { kind: 'missing' }
  }
  for (const { message, location, level } of described.faults) report(message, location, level)

  const { images } = described
  const pictures = images.flatMap(
    (image) => services.pictures?.get(image) ?? planPicture(image, findImage, report) ?? [],
  )
  const { html, triggers: labels } = addLabels(converted, described, findImage)
  // Labels come last, so that they change no other hotspot's address.
  const triggers = [...described.triggers, ...labels]
  const idsInUse = triggers.length > 0 && html.includes('hotspot-') ? idsOfPage(html) : []
  const figures = planHotspots({ ...described, triggers }, idsInUse, { findImage, layOut, report })
  const partOf: RenderPart = (image, view) => {
    const source = findImage(image.target, image)
    const picture = pictures.find((planned) => planned.image === image)
    return source.kind === 'missing' ? '' : renderPart({ image, source, picture }, view, variants)
  }
  return rewriteMarks(html, [
    services.first ?? new Map(),
    renderDiagrams(images, diagrams, services.hasSearch),
    renderPictures(pictures, variants, html),
    renderHotspots(figures, render, partOf),
    mergePictures(pictures),
  ])
}
