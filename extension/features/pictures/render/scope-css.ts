import { nodesOf, spanOf, type CssNode, type PlacedNode } from '../../../base/css/parse-css'
import { applyEdits, insertion, replacement, type Edit } from '../../../base/text/edits'

/** These pseudo-elements may be written with one colon. */
const OLD_PSEUDO_ELEMENT = /^(?:before|after|first-line|first-letter)$/i
/** In its own file, the root is the SVG. */
const OUTERMOST_SVG = ':is(svg:not(svg *), :root)'

/** Makes each rule of a style sheet hold only for elements that match `scope`, with the specificity that it had. */
export function scopeCss(css: string, scope: string): string {
  const editsOf = ({ node, isNested }: PlacedNode): Edit[] => {
    if (node.type === 'PseudoClassSelector' && node.name.toLowerCase() === 'root')
      return [replacement(spanOf(node), OUTERMOST_SVG)]
    if (node.type !== 'Rule' || isNested || node.prelude.type !== 'SelectorList') return []
    return node.prelude.children.toArray().map((selector) => insertion(endOfSubject(selector), `:where(${scope})`))
  }
  return applyEdits(css, nodesOf(css).flatMap(editsOf))
}

/** Nothing but a pseudo-class may follow a pseudo-element, so the scope goes before that. */
function endOfSubject(selector: CssNode): number {
  const parts = selector.type === 'Selector' ? selector.children.toArray() : []
  const pseudoElement = parts.find(
    (part) =>
      part.type === 'PseudoElementSelector' ||
      (part.type === 'PseudoClassSelector' && OLD_PSEUDO_ELEMENT.test(part.name)),
  )
  return pseudoElement ? spanOf(pseudoElement).start : spanOf(parts.at(-1) ?? selector).end
}
