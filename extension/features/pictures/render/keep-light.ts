import { asDeclaration, type Declaration } from '../../../base/css/declarations'
import { nodesOf, spanOf, type PlacedNode } from '../../../base/css/parse-css'
import { applyEdits, replacement, type Edit } from '../../../base/text/edits'

// An inline SVG lies on the page's ground, which need not be dark when the system is.

const NEVER = '(max-width:0)'
const ALWAYS = '(min-width:0)'

/** A style sheet that no longer follows the system's colour scheme. */
export function keepLight(css: string): string {
  return css.toLowerCase().includes('color-scheme') ? applyEdits(css, nodesOf(css).flatMap(editsOf)) : css
}

export function allowsEitherScheme({ property, value }: Declaration): boolean {
  const words = value.toLowerCase().split(/\s+/)
  return property === 'color-scheme' && words.includes('light') && words.includes('dark')
}

function editsOf({ node }: PlacedNode): Edit[] {
  const declaration = asDeclaration(node)
  if (declaration && allowsEitherScheme(declaration)) return [replacement(spanOf(node), '')]
  if (node.type !== 'Feature' || node.name.toLowerCase() !== 'prefers-color-scheme') return []
  const scheme = node.value?.type === 'Identifier' ? node.value.name.toLowerCase() : undefined
  return scheme === undefined ? [] : [replacement(spanOf(node), scheme === 'dark' ? NEVER : ALWAYS)]
}
