import type { AsciiDocNode, Document, Inline } from '../types'
import { override } from './override'

// Captions, counters and the text of references, as Asciidoctor keeps them. Opal's `nil` is an object.

interface Internals {
  text: unknown
  caption: unknown
  numeral: unknown
  $title(): unknown
  $reftext(): unknown
  $counter: (name: string, ...rest: unknown[]) => unknown
}

const internals = (node: AsciiDocNode) => node as unknown as Internals

const asText = (value: unknown) => (typeof value === 'string' || typeof value === 'number' ? String(value) : undefined)

/** As HTML. Undefined for a block that has neither a title nor a `reftext`. */
export function captionOf(
  block: AsciiDocNode,
): { lead: string; title: string; reftext?: string; numeral?: string } | undefined {
  const own = internals(block)
  const title = asText(own.$title())
  const reftext = asText(own.$reftext())
  if (!title && !reftext) return undefined
  return { lead: asText(own.caption) ?? '', title: title ?? '', reftext, numeral: asText(own.numeral) }
}

export function hasOwnText(reference: Inline): boolean {
  return Boolean(asText(internals(reference).text))
}

/** Has `next` give the values of one counter. Where it gives none, Asciidoctor counts. */
export function wrapCounter(document: Document, name: string, next: () => string | undefined): void {
  const own = internals(document)
  const original = own.$counter
  override(own, '$counter', (asked, ...rest) => (asked === name && next()) || original.call(own, asked, ...rest))
}
