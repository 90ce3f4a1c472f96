import svgpath from 'svgpath'
import { formatBox } from '../../../base/geometry/boxes'
import { round } from '../../../base/geometry/round'
import type { Size } from '../../../base/geometry/types'
import { encodeAttribute } from '../../../base/html/escape'
import { findAncestor, Markup, type Element } from '../../../base/html/markup'
import { renameIds } from '../../../base/html/rename-ids'
import { outlineSvg } from '../../../base/images/rasterize'
import { readViewBox } from '../../../base/images/read-svg-size'

/** In characters of outlines. asciidoctor-pdf takes some seconds for this much, and a picture is then the lighter. */
const MAX_LENGTH = 2_500_000
const DRAWN_AS_IS = new Set(['svg', 'defs', 'g', 'path', 'clippath'])

/**
 * A drawing as plain paths in pixels of `size`, with its styles, markers and letters worked out. Undefined if it has
 * something that asciidoctor-pdf would not draw as a browser does. Its root must have a `viewBox` of the same shape.
 * `prefix` keeps its IDs apart from those of another drawing in the same file.
 */
export function asVectors(svg: string, size: Size, prefix: string): string | undefined {
  const { outlines, ground } = outlineSvg(svg)
  const drawing = new Markup(outlines)
  const [root] = drawing.elements
  const view = readViewBox(root?.tag.get('viewBox'))
  if (!root || !view || !drawing.elements.every(isFaithful)) return undefined
  renameIds(drawing, (id) => prefix + id)
  for (const path of drawing.named('path')) {
    if (path.tag.get('visibility')) drawing.replace(path, '')
    else
      path.tag.set(
        'd',
        svgpath(path.tag.get('d') ?? '')
          .round(2)
          .toString(),
      )
  }
  const [x, y, width, height] = formatBox(view).split(' ')
  const box = `x="${x ?? 0}" y="${y ?? 0}" width="${width ?? 0}" height="${height ?? 0}"`
  const scale = `scale(${round(size.width / view.width, 6)} ${round(size.height / view.height, 6)})`
  drawing.replace(
    { start: 0, end: root.content.start },
    `<g transform="${scale} translate(${-view.x} ${-view.y})"><clipPath id="${prefix}view"><rect ${box}/></clipPath>` +
      `<g clip-path="url(#${prefix}view)">${ground ? `<rect ${box} fill="${encodeAttribute(ground)}"/>` : ''}`,
  )
  drawing.replace({ start: root.content.end, end: outlines.length }, '</g></g>')
  const vectors = drawing.toString()
  return vectors.length > MAX_LENGTH ? undefined : vectors
}

/** Gradients, filters, masks, patterns and images are not. */
function isFaithful(element: Element): boolean {
  const { name, tag } = element
  const hasAny = (...names: string[]) => names.some((attribute) => tag.get(attribute) !== undefined)
  const isClip = name === 'clippath' || findAncestor(element, (outer) => outer.name === 'clippath') !== undefined
  if (isClip && hasAny('transform', 'clip-path', 'clipPathUnits')) return false
  return DRAWN_AS_IS.has(name) && !hasAny('paint-order', 'style')
}
