import { Alias, isAlias, isNode, isScalar, LineCounter, parseDocument, Scalar, visit, type Document } from 'yaml'
import { decodeText } from '../../base/text/decode-text'
import type { LineFault } from '../../model/fault'

/** A regions file needs one or two, and the parser takes seconds to give up on a million. */
const MAX_BRACKETS = 5000

export interface Yaml {
  /** Every scalar in it is text, so that 007, 1.10 and null stay as they were typed. It has no aliases. */
  document: Document
  /** What a scalar says, or how any other node was typed. */
  textOf: (node: unknown) => string
  lineOf: (node: unknown) => number
}

export function readYaml(contents: Uint8Array): Yaml | LineFault {
  const source = withPlainSpaces(decodeText(contents))
  const garbled = source.search(/[\0\uFFFD]/)
  if (garbled >= 0) {
    return { line: source.slice(0, garbled).split('\n').length, message: 'the file is garbled here; save it as UTF-8' }
  }
  if (source.split(/[[{]/).length > MAX_BRACKETS) return { line: 1, message: 'bad YAML: it has too many brackets' }
  const lineCounter = new LineCounter()
  const lineOf = (node: unknown) => lineCounter.linePos((isNode(node) && node.range?.[0]) || 0).line
  const document = parseDocument(source, { schema: 'failsafe', uniqueKeys: false, prettyErrors: false, lineCounter })
  const [error] = document.errors
  if (error)
    return { line: lineCounter.linePos(error.pos[0]).line, message: `bad YAML: ${error.message.replace(/;.*/, '')}` }
  const [alias] = replaceAliases(document)
  if (alias)
    return { line: lineOf(alias), message: 'bad YAML: a * stands for no earlier text; put the value in quotes' }

  const textOf = (node: unknown) => {
    if (isScalar(node)) return typeof node.value === 'string' ? node.value.trim() : ''
    return isNode(node) && node.range ? source.slice(node.range[0], node.range[1]).trim() : ''
  }
  return { document, textOf, lineOf }
}

/** A scalar that stands where an alias was typed. */
export type Unaliased = Scalar & { aliasOf?: string }

/** Puts back each alias whose anchor still comes before it and says the same. */
export function restoreAliases(document: Document): void {
  const values = new Map<string | undefined, unknown>()
  visit(document, {
    Scalar(_, { anchor, value, aliasOf, comment, commentBefore, spaceBefore }: Unaliased) {
      values.set(anchor, value)
      if (aliasOf === undefined || values.get(aliasOf) !== value) return undefined
      return Object.assign(new Alias(aliasOf), { comment, commentBefore, spaceBefore })
    },
  })
}

/** An alias would break when regions are reordered or changed. Returns those that stand for no scalar. */
function replaceAliases(document: Document): unknown[] {
  const values = new Map<string | undefined, unknown>()
  const unresolved: unknown[] = []
  visit(document, (_, node) => {
    if (isScalar(node)) values.set(node.anchor, node.value)
    if (!isAlias(node)) return undefined
    if (!values.has(node.source)) unresolved.push(node)
    const { source: aliasOf, range, comment, commentBefore, spaceBefore } = node
    return Object.assign(new Scalar(values.get(aliasOf)), { aliasOf, range, comment, commentBefore, spaceBefore })
  })
  return unresolved
}

/** YAML indents with neither tabs nor non-breaking spaces, but editors and pasted text do. */
function withPlainSpaces(source: string): string {
  return source
    .replace(/\r\n?/g, '\n')
    .replaceAll('\u00a0', ' ')
    .replace(/^[ \t]+/gm, (indent) => indent.replaceAll('\t', '  '))
}
