import sharp from 'sharp'
import type { Size } from '../../base/geometry/types'
import { escapeText } from '../../base/html/escape'
import { rasterize } from '../../base/images/rasterize'
import { round } from '../../base/text/phrases'
import type { HotspotFigure } from '../../features/hotspots/plan/hotspot'
import type { ImageFile } from '../../model/image'
import { printOverlay } from './print-overlay'
import { naturalSize, POINTS_A_PIXEL, printedWidth } from './printed-width'

/** Pixels for each CSS pixel on paper, which makes 288 to the inch. */
const DENSITY = 3

/**
 * An SVG of the image's own size, so every size attribute means what it did. The image in it is a PNG or JPEG:
 * asciidoctor-pdf reads no other format, and would set a drawing's text in other fonts than it was measured in.
 */
export async function paintFigure(figure: HotspotFigure, file: ImageFile & { size: Size }): Promise<Buffer> {
  const size = naturalSize(file)
  const width = printedWidth(figure.image, size)
  const [viewWidth, viewHeight] = [round(width), round((width * size.height) / size.width)]
  const pixels = await toPixels(file, Math.ceil(width * DENSITY))
  return Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="${round(size.width * POINTS_A_PIXEL)}" height="${round(size.height * POINTS_A_PIXEL)}" viewBox="0 0 ${viewWidth} ${viewHeight}">` +
      `<image width="${viewWidth}" height="${viewHeight}" preserveAspectRatio="none" xlink:href="${pixels}"/>` +
      `${printOverlay(figure, { width: viewWidth, height: viewHeight })}</svg>`,
  )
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

async function toPixels(
  { contents, format, drawing, size }: ImageFile & { size: Size },
  width: number,
): Promise<string> {
  const input = drawing ? rasterize(drawing.svg, width / size.width) : contents
  const density = format === 'svg' && !drawing ? Math.min(Math.max(1, (72 * width) / size.width), 10_000) : undefined
  // asciidoctor-pdf is slow to split off transparency, and paper is white.
  const flat = sharp(input, { density, autoOrient: format !== 'webp' })
    .resize({ width, withoutEnlargement: true })
    .flatten({ background: '#fff' })
  const [type, encoded] = format === 'jpeg' ? ['jpeg', flat.jpeg({ quality: 92 })] : ['png', flat.png()]
  return `data:image/${type};base64,${(await encoded.toBuffer()).toString('base64')}`
}
