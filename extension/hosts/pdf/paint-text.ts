import { escapeText } from '../../base/html/escape'
import { rasterize } from '../../base/images/rasterize'
import type { Painting } from './painting'

/** Stands for an image that turns out not to be paintable, when the page already refers to it. */
export function paintText(lines: readonly string[], extension: Painting['extension']): Buffer {
  const texts = lines.map(
    (line, index) => `<text x="0" y="${index * 16 + 12}" font-size="12">${escapeText(line)}</text>`,
  )
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="640" height="${lines.length * 16 + 4}">${texts.join('')}</svg>`
  // asciidoctor-pdf tells a PNG from a JPEG by its bytes.
  return Buffer.from(extension === 'svg' ? svg : rasterize(svg, 1, '#fff'))
}
