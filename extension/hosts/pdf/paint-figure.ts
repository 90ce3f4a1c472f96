import { inPixelsOf, WHOLE } from '../../base/geometry/boxes'
import { round } from '../../base/geometry/round'
import type { Size } from '../../base/geometry/types'
import { MIN_MARKER_SIZE, type Layout } from '../../features/hotspots/layout/layout'
import { marginsOf } from '../../features/hotspots/layout/margins'
import { ARROW } from '../../features/hotspots/marks/arrow-shape'
import { widerOf } from '../../features/hotspots/marks/room-of-marks'
import type { HotspotFigure } from '../../features/hotspots/plan/hotspot'
import { labelOf } from '../../features/hotspots/plan/plan-markers'
import { printedWidth } from '../../model/printed-width'
import { densityOf, sizeOfPart } from '../../model/shown-size'
import { naturalSize, POINTS_A_PIXEL } from './natural-size'
import { marginsOfMarks, printMarks } from './print-marks'
import { overhangOf, printOverlay } from './print-overlay'
import { openParts, type Remark, type SizedFile } from './print-parts'

/**
 * An SVG of the image's own size, so every size attribute means what it did.
 * Margins for markers and marks add to that size, and are part of a width that the author gives.
 */
export async function paintFigure(figure: HotspotFigure, file: SizedFile, remark: Remark): Promise<Buffer> {
  const { view: crop = WHOLE, image, marks } = figure
  const whole = naturalSize(file)
  const density = densityOf(image, file)
  const natural = sizeOfPart({ width: whole.width / density, height: whole.height / density }, crop)
  const { layout, margins: expected, own, printed } = chooseLayout(figure, natural)
  const width = round(printed - expected.left - expected.right)
  const size = { width, height: round((width * natural.height) / natural.width) }
  const overhang = overhangOf(figure, layout, size)
  const { left, right } = widerOf(expected, overhang)
  const { top, bottom } = widerOf(widerOf(expected, overhang), marginsOfMarks(marks, size))
  const view = { width: round(size.width + left + right), height: round(size.height + top + bottom) }
  const points = (length: number) => round((length * own * POINTS_A_PIXEL) / printed)
  const parts = await openParts(file, remark)
  const insets = await Promise.all(
    marks.insets.map(async (inset) => parts.print(inset.view, inPixelsOf(inset.wide.box, size))),
  )
  const shown = await parts.print(crop, { x: 0, y: 0, ...size }, { hasText: true })
  return Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="${points(view.width)}" height="${points(view.height)}" viewBox="0 0 ${view.width} ${view.height}">` +
      `<g transform="translate(${left} ${top})">${shown}` +
      `${printMarks(marks, insets, size)}${printOverlay(figure, layout, size)}</g></svg>`,
  )
}

/** The widest that fits with its own margins. Paper has one width, so it needs no room for the others. */
function chooseLayout({ image, layouts, markers, marks }: HotspotFigure, natural: Size) {
  const alone = printedWidth(image, natural)
  // The margins make the image narrower, and an arrow then sticks out further.
  const narrowed = Math.max(1, alone - 2 * ARROW.maxLength)
  const ofMarks = [alone, narrowed]
    .map((width) => marginsOfMarks(marks, { width, height: (width * natural.height) / natural.width }))
    .reduce((wide, narrow) => ({ ...wide, left: wide.left && narrow.left, right: wide.right && narrow.right }))
  const withMargins = (layout: Layout | undefined) => {
    const margins = marginsOf(layout ? [layout] : [], markers.map(labelOf), ofMarks)
    const own = natural.width + margins.left + margins.right
    const printed = printedWidth(image, { width: own, height: natural.height + margins.top + margins.bottom })
    return { layout, margins, own, printed, room: printed - margins.left - margins.right }
  }
  const options = layouts.map(withMargins)
  const fitting = options.findLast(({ layout, room }) => (layout?.size.width ?? 0) <= room + 0.5)
  return fitting ?? options.find(({ room }) => room >= MIN_MARKER_SIZE) ?? withMargins(undefined)
}
