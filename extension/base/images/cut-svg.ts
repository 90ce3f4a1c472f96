import { formatBox } from '../geometry/boxes'
import { round } from '../geometry/round'
import type { Box, Size } from '../geometry/types'
import { encodeAttribute } from '../html/escape'
import { Markup } from '../html/markup'

/**
 * An SVG that shows only `box` of another, which is `size` pixels large. The old root is kept whole inside a new one,
 * since its lengths in percent and its styles depend on it.
 */
export function cutSvg(source: string, size: Size, box: Box): string {
  const svg = new Markup(source)
  const [root] = svg.elements
  if (!root) return source
  const { tag } = root
  // Only the outermost root paints a background.
  const ground = tag.getStyle('background', 'background-color')
  const style = ground ? ` style="background:${encodeAttribute(ground)}"` : ''
  tag.set('width', round(size.width)).set('height', round(size.height)).remove('x').remove('y')
  tag.removeStyle(({ property }) => /^(?:max-|min-)?(?:width|height)$/.test(property))
  const viewport = `width="${round(box.width)}" height="${round(box.height)}" viewBox="${formatBox(box)}"`
  svg.rewrite(root, (inner) => `<svg xmlns="http://www.w3.org/2000/svg" ${viewport}${style}>${inner}</svg>`)
  // The result is written as UTF-8, whatever the declaration of the source says.
  return svg.toString().replace(/^\uFEFF?<\?xml\s[^>]*>/, '')
}
