import type { Location } from '../../text/location'
import { Attached } from '../attached'
import type { AsciiDocNode, Document, List } from '../types'
import { rootDocument, toLocation, type Cursor } from './nodes'
import { runtime, type Hash } from './runtime'

// Asciidoctor takes an attribute line apart, and warns of what it finds, before any extension point sees the block.
// Two of its parser's methods are wrapped to get there first. The wrappers do nothing for a document without hooks.

/** The attributes gathered so far for the next block. Positional ones go by their number. */
export interface PendingAttributes {
  get(key: string | number): string | undefined
  set(key: string, value: string): void
  remove(key: string | number): void
}

/** A line that is about to be tried as block metadata: an attribute line, a title, or else a block's first line. */
export interface UpcomingLine {
  text: string
  attributes: PendingAttributes
  locate(): Location
  replace(text: string): void
  substituteAttributes(text: string): string
  isIdInUse(id: string): boolean
}

/** An item of a callout list that no callout in a listing belongs to. */
export interface UnmatchedCallout {
  /** The list's items, up to this one. */
  items: AsciiDocNode[]
  /** The list's attributes, which it does not have yet. */
  attributes: PendingAttributes
  linesAhead: () => string[]
  /** Keeps Asciidoctor from warning of it. */
  excuse(): void
}

export interface ParserHooks {
  onLine(line: UpcomingLine): void
  onUnmatchedCallout(callout: UnmatchedCallout): void
}

interface Reader {
  $peek_line(): unknown
  $lines(): string[]
  $cursor(): Cursor
  $replace_next_line(text: string): void
}

interface OpalDocument extends Document {
  $sub_attributes(text: string): string
  $catalog(): { '$[]'(key: 'refs'): Hash }
  $callouts(): { $callout_ids(ordinal: number): string; $register(ordinal: number): void }
}

interface Parser {
  $parse_block_metadata_line: (reader: Reader, document: OpalDocument, attributes: Hash, ...rest: unknown[]) => unknown
  $parse_list_item: (reader: Reader, list: List & { blocks: AsciiDocNode[] }, ...rest: unknown[]) => AsciiDocNode
}

const wrappedParsers = new WeakSet<Parser>()
const parses = new Attached<
  Document,
  { hooks: ParserHooks; latestAttributes?: PendingAttributes; latestBlock?: Location }
>()
const listAttributes = new Attached<List, PendingAttributes>()

export function hookParser(document: Document, hooks: ParserHooks): void {
  parses.set(document, { hooks })
  const parser = runtime().Asciidoctor.Parser as Parser
  if (wrappedParsers.has(parser)) return
  wrappedParsers.add(parser)
  wrapMetadataLine(parser)
  wrapListItem(parser)
}

/** The first line of the block macro or styled block that is being parsed, which its processor is not told. */
export function locateBlock(document: Document): Location {
  return parses.get(rootDocument(document))?.latestBlock ?? {}
}

function wrapMetadataLine(parser: Parser): void {
  const original = parser.$parse_block_metadata_line
  parser.$parse_block_metadata_line = (reader, document, hash, ...rest) => {
    const parse = parses.get(rootDocument(document))
    const text = parse && reader.$peek_line()
    if (parse && typeof text === 'string') {
      parse.latestAttributes = viewHash(hash)
      if (text.includes('::') || parse.latestAttributes.get('style')) parse.latestBlock = toLocation(reader.$cursor())
      parse.hooks.onLine({
        text,
        attributes: parse.latestAttributes,
        locate: () => toLocation(reader.$cursor()),
        replace: (replacement) => reader.$replace_next_line(replacement),
        substituteAttributes: (value) => document.$sub_attributes(value),
        isIdInUse: (id) => document.$catalog()['$[]']('refs')['$key?'](id),
      })
    }
    return original.call(parser, reader, document, hash, ...rest)
  }
}

function wrapListItem(parser: Parser): void {
  const original = parser.$parse_list_item
  parser.$parse_list_item = (reader, list, ...rest) => {
    const document = list.getDocument() as OpalDocument
    const parse = list.getNodeName() === 'colist' ? parses.get(rootDocument(document)) : undefined
    const attributes = listAttributes.get(list) ?? parse?.latestAttributes
    if (!parse || !attributes) return original.call(parser, reader, list, ...rest)
    listAttributes.set(list, attributes)
    const item = original.call(parser, reader, list, ...rest)
    const ordinal = list.blocks.length + 1
    if (!document.$callouts().$callout_ids(ordinal)) {
      parse.hooks.onUnmatchedCallout({
        items: [...list.blocks, item],
        attributes,
        linesAhead: () => reader.$lines(),
        excuse: () => document.$callouts().$register(ordinal),
      })
    }
    return item
  }
}

function viewHash(hash: Hash): PendingAttributes {
  return {
    get(key) {
      const value = hash['$[]'](key)
      return typeof value === 'string' ? value : undefined
    },
    set: (key, value) => hash['$[]='](key, value),
    remove: (key) => hash.$delete(key),
  }
}
