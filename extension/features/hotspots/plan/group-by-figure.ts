import { quote } from '../../../base/text/phrases'
import { suggest } from '../../../base/text/suggest'
import type { ReportFault } from '../../../model/fault'
import { asksForMarks } from '../../../model/figure-mark'
import type { FindImage } from '../../../model/image'
import type { FigureChoice, ImageUse, PageDescription, Trigger } from '../../../model/page'
import { canvasOf } from '../../../regions/canvas-of'
import { coordinatesOf } from '../../../regions/grammar/format-region'
import { resolveRegion } from '../../../regions/grammar/resolve-region'
import { splitRegion } from '../../../regions/grammar/split-regions'
import { shapesInCrop } from '../../../regions/marks/crop'
import { marksOf } from '../../../regions/marks/read-marks'
import { PageFigures } from './page-figures'

/** As `figure=next`, unless a figure has this ID. */
const NEXT = 'next'

/**
 * Hands each trigger to its figure. A list that has none is reported once, as its items share a message and place.
 * Block images come first in the result, so that their positions, which are in addresses, do not depend on inline ones.
 * An inline image with marks is in it too, with or without triggers.
 */
export function groupByFigure(
  page: Pick<PageDescription, 'images' | 'triggers' | 'order'>,
  findImage: FindImage,
  report: ReportFault,
  typedTargetOf?: (image: ImageUse) => string,
): Map<ImageUse, Trigger[]> {
  const figures = new PageFigures(page, findImage, typedTargetOf)
  const byPosition = (trigger: Trigger, latest: ImageUse | undefined) => {
    const { step, mark, region, location } = trigger
    const before = figures.nearest(latest)
    const isInStep = (image: ImageUse) => step !== undefined && image.steps?.includes(step) === true
    const own = step === undefined ? undefined : figures.after(mark, isInStep)
    if (own && (!before || lacksName(before, region, findImage))) return own
    if (own && before && !isInStep(before)) report(explainEarlier(region, before), location, 'info')
    if (before && latest && latest !== before) report(explainPassed(latest), latest.location, 'info')
    return before
  }

  const groups = new Map(page.images.filter(({ isBlock }) => isBlock).map((figure) => [figure, [] as Trigger[]]))
  for (const trigger of page.triggers) {
    const choice = trigger.figure
    const isNext = choice.by === 'id' && choice.id === NEXT
    const figure =
      choice.by === 'position'
        ? byPosition(trigger, choice.figure)
        : (figures.namedBy(trigger) ?? (isNext ? figures.after(trigger.mark) : undefined))
    if (!figure) report(isNext ? NO_NEXT : explainMissing(choice, figures.names), trigger.location)
    else if (groups.has(figure)) groups.get(figure)?.push(trigger)
    else groups.set(figure, [trigger])
  }
  for (const image of page.images) if (asksForMarks(image) && !groups.has(image)) groups.set(image, [])
  return groups
}

/** Whether a region is made of names, and none of them shows on this figure. Coordinates fit any. */
function lacksName(figure: ImageUse, region: string, findImage: FindImage): boolean {
  const source = findImage(figure.target, figure)
  if (source.kind === 'missing' || splitRegion(region).parts.some((part) => coordinatesOf(part))) return false
  const isUnreadable = source.kind === 'file' && source.getStored?.()?.shapes === 'unreadable'
  const shapes = resolveRegion(region, canvasOf(figure, source), () => undefined)
  return !isUnreadable && shapesInCrop(shapes, marksOf(figure, source).crop).length === 0
}

const NO_NEXT = 'no figure comes after this hotspot, which has figure=next; put an image:: macro below it'

function explainEarlier(region: string, { target }: ImageUse): string {
  return `the hotspot ${quote(region)} lights ${target}, which comes before its step; for the step's own image, add figure=next`
}

function explainMissing(choice: FigureChoice, names: readonly string[]): string {
  if (choice.by === 'position') {
    return 'no block image comes before this hotspot; put an image:: macro above it, or an image: in a paragraph of its own, or name one with figure=ID'
  }
  const [what, name, example] =
    choice.by === 'id' ? ['ID', choice.id, `[#${choice.id}]`] : ['label', choice.label, `[${choice.label}]`]
  const fix = suggest(name, names, 'figures') || `; put ${example} on the line above an image:: macro`
  return `no figure on this page has the ${what} ${quote(name)}${fix}`
}

function explainPassed({ target }: ImageUse): string {
  return `hotspots after the inline image ${target} go to a figure before it; if they are for that image, write image:: or name it with figure=ID`
}
