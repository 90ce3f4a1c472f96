import { planHotspots } from './hotspots/plan/plan-hotspots'
import { renderHotspots } from './hotspots/render/render-hotspots'
import { findMarks, rewriteMarks } from './html/marks'
import { collectFaults } from './model/fault'
import type { FindImage } from './model/image'
import type { PageDescription } from './model/page'
import type { RenderPartial } from './ui/partials'

export interface PageServices {
  findImage: FindImage
  render: RenderPartial
}

/** Turns a converted page and its description into finished HTML. */
export function renderPage(html: string, described: PageDescription, { findImage, render }: PageServices) {
  const { report, faults } = collectFaults()
  for (const { message, location } of described.faults) report(message, location)

  const marks = findMarks(html)
  const page = {
    ...described,
    images: described.images.filter(({ mark }) => marks.has(mark)),
    triggers: described.triggers.filter(({ mark }) => marks.has(mark)),
  }
  const figures = planHotspots(page, html.match(/(?<= id=")hotspot-[^"]*/g) ?? [], findImage, report)
  return { html: rewriteMarks(html, [renderHotspots(figures, render)]), faults }
}
