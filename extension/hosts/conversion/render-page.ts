import { rewriteMarks, type Rewrites } from '../../base/html/marks'
import type { RenderPartial } from '../../base/ui/partials'
import { renderDiagrams } from '../../features/diagrams/render/render-diagrams'
import type { RenderPart } from '../../features/hotspots/render/marks-model'
import { renderFrame, type RenderFrame } from '../../features/hotspots/render/render-frame'
import { renderHotspots } from '../../features/hotspots/render/render-hotspots'
import { renderPart } from '../../features/pictures/render/render-part'
import { mergePictures, renderPictures } from '../../features/pictures/render/render-pictures'
import type { Variants } from '../../features/pictures/render/variants'
import type { PageDescription } from '../../model/page'
import { planPage, type PlanServices } from './plan-page'

export interface PageServices extends PlanServices {
  variants: Variants
  hasSearch?: boolean
  /** The host's own changes, which come before those of the features. */
  first?: readonly Rewrites[]
  render: RenderPartial
  /** For a host that keeps what it has rendered. */
  renderFrame?: RenderFrame
}

/** Turns a converted page and its description into finished HTML. */
export function renderPage(converted: string, described: PageDescription, services: PageServices): string {
  const { variants, diagrams, render } = services
  const { images } = described
  const { html, pictures, figures, findImage } = planPage(converted, described, services)
  const partOf: RenderPart = (image, view) => {
    const source = findImage(image.target, image)
    const picture = pictures.find((planned) => planned.image === image)
    return source.kind === 'missing' ? '' : renderPart({ image, source, picture }, view, variants)
  }
  const frameOf: RenderFrame = services.renderFrame ?? ((frame) => renderFrame(frame, render))
  return rewriteMarks(html, [
    ...(services.first ?? []),
    renderDiagrams(images, diagrams, services.hasSearch),
    renderPictures(pictures, variants, html),
    renderHotspots(figures, { render, renderFrame: frameOf, renderPart: partOf }),
    mergePictures(pictures),
  ])
}
