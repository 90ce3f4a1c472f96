import { DOMParser, XMLSerializer, type Element } from '@xmldom/xmldom'
import { readSvgSize } from '../../../base/images/read-svg-size'
import { isBoldWeight, isMonospace, measureText, MONO_FONTS, SANS_FONTS } from '../../../base/text/measure-text'
import { round } from '../../../base/text/phrases'
import { disarm } from './disarm'
import type { Remark } from './drawing-job'

/** Gives any engine's SVG a size in pixels, and text that takes the measured width in whatever font a reader has. */
export function finishSvg(svg: string, scale: number): { svg: string; remarks: Remark[] } {
  const bare = svg.slice(svg.indexOf('<svg')).replace(/<\?[^]*?\?>|<!--[^]*?-->/g, '')
  const root = new DOMParser({ onError: () => undefined }).parseFromString(bare, 'image/svg+xml').documentElement
  const size = readSvgSize(Buffer.from(bare))
  if (!root || !size) throw new Error('the engine gave no SVG')
  root.setAttribute('width', String(Math.ceil(size.width * scale)))
  root.setAttribute('height', String(Math.ceil(size.height * scale)))
  // The jar repeats the size in a style, which would keep an inlined drawing from shrinking.
  const background = /background:[^;]+/.exec(root.getAttribute('style') ?? '')?.[0]
  if (background) root.setAttribute('style', background)
  else root.removeAttribute('style')
  root.setAttribute('preserveAspectRatio', 'none')
  for (const text of root.getElementsByTagName('text')) fitText(text)
  // PlantUML writes the bytes of an image twice.
  for (const image of root.getElementsByTagName('image'))
    if (image.hasAttribute('href')) image.removeAttribute('xlink:href')
  const remarks = disarm(root)
  return { svg: new XMLSerializer().serializeToString(root), remarks }
}

function fitText(text: Element): void {
  const family = text.getAttribute('font-family') ?? ''
  const content = text.textContent ?? ''
  if (isMonospace(family)) text.setAttribute('font-family', MONO_FONTS)
  else if (/^(?:|sans-?serif|dialog|(?:helvetica|arial).*)$/i.test(family)) text.setAttribute('font-family', SANS_FONTS)
  else if (!family.includes(',')) text.setAttribute('font-family', `'${family.replaceAll("'", '')}', ${SANS_FONTS}`)
  // Graphviz centres its text, by measures of its own.
  if (text.hasAttribute('textLength') || text.hasAttribute('text-anchor') || !content.trim()) return
  const font = {
    size: Number(text.getAttribute('font-size')),
    family,
    isBold: isBoldWeight(text.getAttribute('font-weight') ?? ''),
  }
  text.setAttribute('textLength', String(round(measureText(content, font), 2)))
  text.setAttribute('lengthAdjust', 'spacingAndGlyphs')
}
