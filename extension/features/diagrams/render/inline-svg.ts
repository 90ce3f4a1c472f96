import { keepDirection } from '../../../base/html/keep-direction'
import { Markup } from '../../../base/html/markup'
import { renameIds } from '../../../base/html/rename-ids'

/** An engine's SVG, fit to stand in a page beside others. `alt` is HTML-encoded. */
export function inlineSvg(source: string, idPrefix: string, alt: string): string {
  const svg = new Markup(source)
  renameIds(svg, (id) => idPrefix + id)
  // The role img would hide its links.
  svg.elements[0]?.tag.set('role', svg.named('a').length > 0 ? 'group' : 'img').set('aria-label', alt)
  keepDirection(svg)
  return svg.toString()
}
