import type { Markup } from './markup'

/** An SVG in a right-to-left page would take on that direction, which moves each label to the other side of its place. */
export function keepDirection(svg: Markup): void {
  const root = svg.elements[0]?.tag
  if (root && root.get('direction') === undefined && svg.named('text', 'foreignobject').length > 0)
    root.set('direction', 'ltr')
}
