import { inPixelsOf, WHOLE } from '../../base/geometry/boxes'
import { round } from '../../base/geometry/round'
import type { Box, Size } from '../../base/geometry/types'
import { escapeText } from '../../base/html/escape'
import { changeImage } from '../../base/images/change-image'
import { cutImage } from '../../base/images/cut-image'
import { decode } from '../../base/images/decode'
import { rasterize } from '../../base/images/rasterize'
import type { EncodedImage } from '../../base/images/types'
import { MIN_MARKER_SIZE, type Layout } from '../../features/hotspots/layout/layout'
import { marginsOf } from '../../features/hotspots/layout/margins'
import { ARROW } from '../../features/hotspots/marks/arrow-shape'
import { widerOf } from '../../features/hotspots/marks/room-of-marks'
import type { HotspotFigure } from '../../features/hotspots/plan/hotspot'
import { labelOf } from '../../features/hotspots/plan/plan-markers'
import type { ImageFile } from '../../model/image'
import { printedWidth } from '../../model/printed-width'
import { densityOf, sizeOfPart } from '../../model/shown-size'
import { naturalSize, POINTS_A_PIXEL } from './natural-size'
import { boxAttributes, marginsOfMarks, printMarks } from './print-marks'
import { printOverlay } from './print-overlay'

type SizedFile = ImageFile & { size: Size }

/** Pixels for each CSS pixel on paper, which makes 288 to the inch. */
const DENSITY = 3

/**
 * An SVG of the image's own size, so every size attribute means what it did. The image in it is a PNG or JPEG:
 * asciidoctor-pdf reads no other format, and would set a drawing's text in other fonts than it was measured in.
 * Margins for markers and marks add to that size, and are part of a width that the author gives.
 */
export async function paintFigure(figure: HotspotFigure, file: SizedFile): Promise<Buffer> {
  const { view: crop = WHOLE, image, marks } = figure
  const whole = naturalSize(file)
  const density = densityOf(image, file)
  const natural = sizeOfPart({ width: whole.width / density, height: whole.height / density }, crop)
  const { layout, margins: expected, own, printed } = chooseLayout(figure, natural)
  const width = round(printed - expected.left - expected.right)
  const size = { width, height: round((width * natural.height) / natural.width) }
  const { top, bottom } = widerOf(expected, marginsOfMarks(marks, size))
  const view = { width: round(printed), height: round(size.height + top + bottom) }
  const points = (length: number) => round((length * own * POINTS_A_PIXEL) / printed)
  const imageOf = async (part: Box | undefined, box: Box) => {
    const pixels = await toPixels(part ? partOf(file, part) : file, Math.ceil(box.width * DENSITY))
    return `<image ${boxAttributes(box)} preserveAspectRatio="none" xlink:href="${pixels}"/>`
  }
  const insets = await Promise.all(marks.insets.map((inset) => imageOf(inset.view, inPixelsOf(inset.wide.box, size))))
  return Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="${points(view.width)}" height="${points(view.height)}" viewBox="0 0 ${view.width} ${view.height}">` +
      `<g transform="translate(${expected.left} ${top})">${await imageOf(figure.view, { x: 0, y: 0, ...size })}` +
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

function partOf(file: SizedFile, view: Box): SizedFile {
  if (!file.drawing) return cutImage(file, view)
  const cut = cutImage({ ...file, format: 'svg', contents: Buffer.from(file.drawing.svg) }, view)
  return { ...cut, format: file.format, drawing: { svg: cut.contents.toString() } }
}

/** Stands for a figure that turns out not to be paintable, when the page already refers to it. */
export function paintText(lines: readonly string[]): Buffer {
  const texts = lines.map(
    (line, index) => `<text x="0" y="${index * 16 + 12}" font-size="12">${escapeText(line)}</text>`,
  )
  return Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" width="640" height="${lines.length * 16 + 4}">${texts.join('')}</svg>`,
  )
}

async function toPixels(file: SizedFile, wanted: number): Promise<string> {
  const { format, drawing, size: own } = file
  const width = format === 'svg' ? wanted : Math.min(wanted, own.width)
  const size = { width, height: Math.max(1, Math.round((width * own.height) / own.width)) }
  const image: EncodedImage = drawing ? { contents: rasterize(drawing.svg, wanted / own.width) } : file
  // asciidoctor-pdf is slow to split off transparency, and paper is white.
  const flat = decode(changeImage(image, { kind: 'flatten', ground: '#fff' }), drawing ? {} : { size })
  const [type, encoded] = format === 'jpeg' ? ['jpeg', flat.jpeg({ quality: 92 })] : ['png', flat.png()]
  return `data:image/${type};base64,${(await encoded.toBuffer()).toString('base64')}`
}
