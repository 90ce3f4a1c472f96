import { parseCss, walkCss, type CssNode } from '../parsers'
import type { Span } from '../text/edits'

export type { CssNode }

/** A node of a style sheet, with where it stands. */
export interface PlacedNode extends Span {
  node: CssNode
  /** It is inside a style rule or `@keyframes`, so its selector does not start from the document. */
  isNested: boolean
}

/** Every node of a style sheet, in order. What a browser would drop as malformed is one node of type `Raw`. */
export function nodesOf(css: string): PlacedNode[] {
  const nodes: PlacedNode[] = []
  let depth = 0
  const nests = (node: CssNode) => node.type === 'Rule' || (node.type === 'Atrule' && /keyframes$/i.test(node.name))
  walkCss(parseCss(css, { positions: true, parseValue: false }), {
    enter(node: CssNode) {
      nodes.push({ node, ...spanOf(node), isNested: depth > 0 })
      if (nests(node)) depth++
    },
    leave(node: CssNode) {
      if (nests(node)) depth--
    },
  })
  return nodes
}

export function spanOf({ loc }: CssNode): Span {
  return { start: loc?.start.offset ?? 0, end: loc?.end.offset ?? 0 }
}
