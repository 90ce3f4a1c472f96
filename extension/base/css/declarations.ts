import { parseCss } from '../parsers'
import type { CssNode } from './parse-css'

export interface Declaration {
  /** In lower case, unless it is a custom property. */
  property: string
  value: string
  isImportant: boolean
}

/** What a `style` attribute declares, in order. `style` is plain text, with no entities. */
export function declarationsOf(style: string | null | undefined): Declaration[] {
  if (!style) return []
  const list = parseCss(style, { context: 'declarationList', parseValue: false })
  return list.type === 'DeclarationList' ? list.children.toArray().flatMap((node) => asDeclaration(node) ?? []) : []
}

export function asDeclaration(node: CssNode): Declaration | undefined {
  if (node.type !== 'Declaration' || node.value.type !== 'Raw') return undefined
  const property = node.property.startsWith('--') ? node.property : node.property.toLowerCase()
  return { property, value: node.value.value.trim(), isImportant: Boolean(node.important) }
}

/** The value that a `style` attribute gives last to one of `properties`. */
export function declaredValue(style: string | null | undefined, ...properties: string[]): string | undefined {
  // Most styles do not name it at all, and this is asked of every element of a drawing.
  const lowerCase = style?.toLowerCase()
  if (!properties.some((property) => lowerCase?.includes(property.toLowerCase()))) return undefined
  return declarationsOf(style).findLast(({ property }) => properties.includes(property))?.value
}

export function formatDeclarations(declarations: readonly Declaration[]): string {
  return declarations
    .map(({ property, value, isImportant }) => `${property}:${value}${isImportant ? '!important' : ''}`)
    .join(';')
}
