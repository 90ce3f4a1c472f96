import type { Location } from '../../text/location'
import { Attached } from '../attached'
import type { AsciiDocNode, Document, List, Listing } from '../types'
import { override } from './override'
import type { Hash } from './runtime'

// Reads and wraps what Asciidoctor's JavaScript API leaves out. Opal's `nil` is an object, hence the type checks.

export interface Cursor {
  lineno?: unknown
  /** Antora hangs the file of an include, and the place that included it, on the path. */
  file?: string | { src?: object; parent?: Cursor }
}

interface Internals {
  source_location?: Cursor
  text?: unknown
  lines?: unknown
  rowspan?: unknown
  context: string
  blocks: unknown[]
  rows: { body: AsciiDocNode[][] }
  attributes: Hash
  converter: { $convert: (node: AsciiDocNode, ...rest: unknown[]) => unknown }
  '$context='(context: string): void
  $text: () => unknown
  $restore_passthroughs(text: string): string
  $resolve_block_subs(subs: string, defaults: string[], subject: string): unknown
  $apply_subs(text: string, subs: unknown): string
  $resolve_lines_to_highlight(source: string, spec: string, start: number): number[]
  $callouts(): { $register(ordinal: number): void }
}

function internals(node: AsciiDocNode): Internals {
  return node as unknown as Internals
}

export function toLocation({ lineno, file }: Cursor): Location {
  const line = typeof lineno === 'number' ? lineno : undefined
  if (typeof file !== 'object') return { line, path: file }
  return { line, file: file.src, includedFrom: file.parent && toLocation(file.parent) }
}

/** Where a node starts, or else the nearest block around it. */
export function locate(node: AsciiDocNode | undefined): Location {
  if (!node) return {}
  const cursor = internals(node).source_location
  if (typeof cursor?.lineno === 'number') return toLocation(cursor)
  return node.getNodeName() === 'document' ? {} : locate(node.getParent())
}

/** The page's own document, also for a node in an AsciiDoc table cell. */
export function rootDocument(document: Document): Document {
  const parent = document.getParentDocument()
  return parent ? rootDocument(parent) : document
}

/** The text of a paragraph, list item or table cell as it was typed. */
export function sourceOf(node: AsciiDocNode): string {
  const { text, lines } = internals(node)
  if (typeof text === 'string') return text
  return Array.isArray(lines) ? lines.join('\n') : ''
}

/** The text of a list item or table cell, as HTML. */
export function textOf(node: AsciiDocNode): string {
  const text = internals(node).$text()
  return typeof text === 'string' ? text : ''
}

/** For each item, the nodes that hold its text: one, or in a description list its terms and description. */
export function itemsOf(list: List): AsciiDocNode[][] {
  const isNode = (entry: unknown): entry is AsciiDocNode => entry instanceof Object && 'getNodeName' in entry
  return internals(list).blocks.map((item) => [item].flat(2).filter(isNode))
}

/** The cells of each row of a table's body. One that spans rows is in its first. */
export function bodyRowsOf(table: AsciiDocNode): AsciiDocNode[][] {
  return internals(table).rows.body
}

export function spansRows(cell: AsciiDocNode): boolean {
  const { rowspan } = internals(cell)
  return typeof rowspan === 'number' && rowspan > 1
}

/** Several times faster than `getAttribute`, which matters for what is asked of every block. */
export function rawAttribute(node: AsciiDocNode, name: string): unknown {
  return internals(node).attributes['$[]'](name)
}

export function setContext(node: AsciiDocNode, context: string): void {
  internals(node)['$context='](context)
}

export function restorePassthroughs(node: AsciiDocNode, text: string): string {
  return text.includes('\u0096') ? internals(node).$restore_passthroughs(text) : text
}

/** Applies the substitutions that a `subs` attribute names, on top of none. */
export function substitute(node: AsciiDocNode, text: string, subs: string): string {
  const resolved = internals(node).$resolve_block_subs(subs, [], 'diagram')
  return Array.isArray(resolved) ? internals(node).$apply_subs(text, resolved) : text
}

/** The lines that a `highlight` attribute names, counted from 1. `start` is the number that the first one shows. */
export function highlightedLinesOf(listing: Listing, spec: string, start: number): number[] {
  const source = listing.getSource()
  const count = source.split('\n').length
  // Asciidoctor spells out a range, however long.
  const bounded = spec.replace(/\d+/g, (number) => String(Math.min(Number(number), start + count)))
  const lines = internals(listing).$resolve_lines_to_highlight(source, bounded, start)
  return lines.filter((line) => line >= 1 && line <= count)
}

/** Of an image, which keeps it in one of two places. */
export function setTarget(image: AsciiDocNode, target: string): void {
  if (image.getNodeName() === 'image') image.setAttribute('target', target)
  else Object.assign(image, { target })
}

/** Tells Asciidoctor of a callout, so that it does not warn of the item that explains it. */
export function registerCallout(document: Document, number: number): void {
  internals(document).$callouts().$register(number)
}

/** Passes a list item's converted text through `change`, until the returned function is called. */
export function wrapText(item: AsciiDocNode, change: (html: string) => string): () => void {
  const target = internals(item)
  const original = target.$text
  override(target, '$text', () => {
    const html = original.call(item)
    return typeof html === 'string' ? change(html) : html
  })
  return () => void (target.$text = original)
}

export type ConvertHook = (node: AsciiDocNode, convert: () => string) => string

const convertHooks = new Attached<Document, ConvertHook>()
const wrappedConverters = new WeakSet<object>()

/** Wraps the conversion of every node of a document. Its converter may serve others too. */
export function wrapConverter(document: Document, hook: ConvertHook): void {
  convertHooks.set(document, hook)
  const { converter } = internals(document)
  if (wrappedConverters.has(converter)) return
  wrappedConverters.add(converter)
  const original = converter.$convert
  override(converter, '$convert', (node, ...rest) => {
    const convert = () => original.call(converter, node, ...rest) as string
    const ownHook = convertHooks.get(rootDocument(node.getDocument()))
    return ownHook ? ownHook(node, convert) : convert()
  })
}

/** Sets or removes attributes with none of the side effects that some have, such as `backend`. */
export function writeAttributes(document: Document, values: Record<string, string | undefined>): void {
  const { attributes } = internals(document)
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined) attributes.$delete(name)
    else attributes['$[]='](name, value)
  }
}
