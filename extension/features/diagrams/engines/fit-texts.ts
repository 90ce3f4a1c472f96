import type { Element } from '@xmldom/xmldom'
import { round } from '../../../base/geometry/round'
import { elementsOf } from '../../../base/html/xml-elements'
import { isBoldWeight, isMonospace, measureText, MONO_FONTS, SANS_FONTS } from '../../../base/text/measure-text'

/** Makes each text take its measured width in whatever font a reader has. It must name its own font and size. */
export function fitTexts(root: Element): void {
  for (const text of elementsOf(root, 'text')) fitText(text)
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
