import { fence } from '../../../base/html/marks'
import { Markup } from '../../../base/html/markup'
import type { FindImage } from '../../../model/image'
import type { ImageUse, PageDescription, Trigger } from '../../../model/page'
import { labelKey } from '../../../regions/file/label-key'
import { shapesInCrop } from '../../../regions/marks/crop'
import { marksOf } from '../../../regions/marks/read-marks'
import { PageFigures } from '../plan/page-figures'
import { lookAtFigures, type Look } from './look-at-figures'

/** A name that matches a label, and the figure that has it. */
export interface Match {
  look: Look
  figure: ImageUse
}

/** Makes a trigger of each name that matches a label. A page whose figures have no labels is not even parsed. */
export function addLabels(
  html: string,
  page: PageDescription,
  findImage: FindImage,
): { html: string; triggers: Trigger[] } {
  const { markup, matches } = matchLabels(html, page, findImage)
  if (!markup || matches.length === 0) return { html, triggers: [] }
  const firstMark = page.order.reduce((highest, mark) => Math.max(highest, mark), 0) + 1
  const triggers = matches.map(({ look: { name }, figure }, index): Trigger => {
    const mark = firstMark + index
    markup.rewrite(name, (words) => fence(mark, words))
    return { kind: 'label', mark, region: name.text, figure: { by: 'position', figure }, location: figure.location }
  })
  return { html: markup.toString(), triggers }
}

/** A name inside one that matches is left alone. */
export function matchLabels(
  html: string,
  page: PageDescription,
  findImage: FindImage,
): { markup?: Markup; matches: Match[] } {
  const figures = new PageFigures(page, findImage)
  const labelsOf = (image: ImageUse) => {
    const { enabled, labels } = image.settings.hotspots
    const source = enabled && labels ? findImage(image.target, image) : undefined
    const all = source?.kind === 'file' ? source.getStored?.()?.labels : undefined
    const crop = source && all?.size ? marksOf(image, source).crop : undefined
    // A name whose control is cropped away is ordinary text, or lights the other figure that it looks at.
    return crop && all ? new Map([...all].filter(([, shapes]) => shapesInCrop(shapes, crop).length > 0)) : all
  }
  const labelled = new Map(figures.all.map((image) => [image, labelsOf(image)]))
  if (![...labelled.values()].some((labels) => labels?.size)) return { matches: [] }

  const markup = new Markup(html)
  const matches: Match[] = []
  for (const look of lookAtFigures(markup, figures.all.filter(figures.isSure), page.triggers)) {
    if (look.name.start < (matches.at(-1)?.look.name.end ?? 0)) continue
    const key = labelKey(look.name.text)
    const figure = look.figures.find((image) => labelled.get(image)?.has(key))
    if (figure) matches.push({ look, figure })
  }
  return { markup, matches }
}
