import { Markup } from '../../base/html/markup'
import { matchLabels } from '../../features/hotspots/labels/add-labels'
import { lookAtFigures } from '../../features/hotspots/labels/look-at-figures'
import { PageFigures } from '../../features/hotspots/plan/page-figures'
import type { FindImage } from '../../model/image'
import type { ImageUse, PageDescription } from '../../model/page'
import { describeName } from './describe-name'
import type { PageName } from './page-reading'

/** In pixels. A lone inline image that is narrower or lower is an icon or a button, and hides no figure from a name. */
const MIN_SCREENSHOT = { width: 120, height: 64 }

/**
 * The names of a page, with the figures that they would look at once each screenshot has a regions file.
 * `uses` are the page's figures, by whose positions the result goes.
 */
export function readNames(
  html: string,
  page: PageDescription,
  uses: readonly ImageUse[],
  findImage: FindImage,
): PageName[] {
  if (uses.length === 0) return []
  const { isSure } = new PageFigures(page, findImage)
  const isScreenshot = (image: ImageUse) => {
    const source = findImage(image.target, image)
    return source.kind === 'file' && isScreenshotSize(source.size)
  }
  const { markup = new Markup(html), matches } = matchLabels(html, page, findImage)
  const lit = new Map(matches.map(({ look, figure }) => [`${look.name.start}-${look.name.end}`, uses.indexOf(figure)]))
  const looks = lookAtFigures(
    markup,
    uses.filter((image) => isSure(image) || isScreenshot(image)),
    page.triggers,
  )
  return looks.map((look) => ({
    ...describeName(look, looks, markup),
    figures: look.figures.map((image) => uses.indexOf(image)),
    own: look.own && uses.indexOf(look.own),
    lights: lit.get(`${look.name.start}-${look.name.end}`),
  }))
}

export function isScreenshotSize(size: { width: number; height: number } | undefined): boolean {
  return size !== undefined && size.width >= MIN_SCREENSHOT.width && size.height >= MIN_SCREENSHOT.height
}
