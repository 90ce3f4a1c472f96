import { editFirstTag } from '../../../base/html/start-tag'

/** An engine's SVG, fit to stand in a page beside others. `alt` is HTML-encoded. */
export function inlineSvg(svg: string, idPrefix: string, alt: string): string {
  const prefixed = svg.replace(/<[a-z][^<>]*>/gi, (tag) =>
    // A link leads to an ID of the page.
    tag.replace(/^<a\s/.test(tag) ? /(?<= id=")/g : /(?<= id="|href="#|url\(#| aria-describedby=")/g, idPrefix),
  )
  // The role img would hide its links.
  return editFirstTag(prefixed, (root) => root.set('role', /<a\s/.test(svg) ? 'group' : 'img').set('aria-label', alt))
}
