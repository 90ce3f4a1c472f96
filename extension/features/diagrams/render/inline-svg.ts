import { renameIds } from '../../../base/html/rename-ids'
import { editFirstTag } from '../../../base/html/start-tag'

/** An engine's SVG, fit to stand in a page beside others. `alt` is HTML-encoded. */
export function inlineSvg(svg: string, idPrefix: string, alt: string): string {
  const prefixed = renameIds(svg, (id) => idPrefix + id)
  // The role img would hide its links.
  return editFirstTag(prefixed, (root) => root.set('role', /<a\s/.test(svg) ? 'group' : 'img').set('aria-label', alt))
}
