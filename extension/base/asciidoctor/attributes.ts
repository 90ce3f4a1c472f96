import { rawAttribute } from './opal/nodes'
import type { AsciiDocNode } from './types'

export function attributeOf(node: AsciiDocNode, name: string): string | undefined {
  return toText(rawAttribute(node, name))
}

export function attributesOf(node: AsciiDocNode): Record<string, string> {
  return textAttributes(node.getAttributes())
}

export function textAttributes(given: Record<string, unknown>): Record<string, string> {
  const attributes: Record<string, string> = {}
  for (const [name, value] of Object.entries(given)) {
    const text = toText(value)
    if (text !== undefined) attributes[name] = text
  }
  return attributes
}

/** A playbook can set an attribute to a number or to true. */
function toText(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' || value === true ? String(value) : undefined
}
