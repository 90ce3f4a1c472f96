import { HtmlTokenizer } from '../parsers'
import type { Span } from '../text/edits'
import { StartTag, type TypedAttribute } from './start-tag'

// The one door to HTML and SVG. What is inside a script, a style, a text area, a comment or an attribute is never a tag.

export interface EndTag extends Span {
  kind: 'end'
  /** In lower case. */
  name: string
}

/**
 * `content` leaves out the brackets around a comment, a CDATA section or a declaration such as the doctype.
 * A `drawing` is all that is inside an `svg` element, for those who ask to skip that.
 */
export interface Characters extends Span {
  kind: 'text' | 'comment' | 'cdata' | 'declaration' | 'drawing'
  content: string
}

/** The tokens of a text follow each other with no gap. */
export type Token = StartTag | EndTag | Characters

export interface ReadOptions {
  /** Diagrams and overlays hold most of a page's tags, so a reader that has no use for them saves much time. */
  skipsDrawings?: boolean
}

/** An SVG may have CDATA and an empty `<title/>` or `<style/>`, which HTML does not know. */
const RULES = { decodeEntities: false, recognizeCDATA: true, recognizeSelfClosing: true }

export function tokensOf(html: string, options?: ReadOptions): Token[] {
  const tokens: Token[] = []
  findToken(html, (token) => tokens.push(token) < 0, options)
  return tokens
}

export function startTagsOf(html: string): StartTag[] {
  return tokensOf(html).filter((token) => token.kind === 'start')
}

export function findStartTag(html: string, test: (tag: StartTag) => boolean = () => true): StartTag | undefined {
  const token = findToken(html, (candidate) => candidate.kind === 'start' && test(candidate))
  return token?.kind === 'start' ? token : undefined
}

/** The first token that passes `test`. The rest of `html` is not read. */
export function findToken(html: string, test: (token: Token) => boolean, options: ReadOptions = {}): Token | undefined {
  const reader = new TokenReader(html, test, options)
  reader.tokenizer.write(html)
  reader.tokenizer.end()
  return reader.found
}

/** Makes tokens of the positions that the library reports. Its methods have the names that the library calls. */
class TokenReader {
  readonly tokenizer: HtmlTokenizer = new HtmlTokenizer(RULES, this)
  found: Token | undefined
  /** Where the last token ended, and where the text after it does. */
  private position = 0
  private textEnd = 0
  private nameEnd = 0
  private attributes: TypedAttribute[] = []
  private attributeName = ''
  private attributeValue = ''
  /** How many `svg` elements are open, while drawings are skipped. */
  private depth = 0
  private opensDrawing = false

  constructor(
    private readonly html: string,
    private readonly test: (token: Token) => boolean,
    private readonly options: ReadOptions,
  ) {}

  ontext(_: number, end: number): void {
    this.textEnd = end
  }

  onopentagname(start: number, end: number): void {
    this.opensDrawing = this.isSkipped(start, end)
    if (this.depth > 0) return
    this.endText(start - '<'.length)
    this.nameEnd = end
    this.attributes = []
  }

  onattribname(start: number, end: number): void {
    if (this.depth > 0) return
    this.attributeName = this.html.slice(start, end).toLowerCase()
    this.attributeValue = ''
  }

  onattribdata(start: number, end: number): void {
    if (this.depth === 0) this.attributeValue += this.html.slice(start, end)
  }

  onattribend(_: unknown, end: number): void {
    if (this.depth === 0) this.attributes.push({ name: this.attributeName, value: this.attributeValue, end })
  }

  onopentagend(last: number): void {
    this.emitStartTag(last, false)
    if (this.opensDrawing) this.depth++
  }

  onselfclosingtag(last: number): void {
    this.emitStartTag(last, true)
  }

  onclosetag(nameStart: number, nameEnd: number): void {
    const isInDrawing = this.depth > 0
    if (isInDrawing && this.isSkipped(nameStart, nameEnd)) this.depth--
    if (this.depth > 0) return
    this.endText(this.html.lastIndexOf('</', nameStart), isInDrawing ? 'drawing' : 'text')
    const end = this.html.indexOf('>', nameEnd) + 1 || this.html.length
    this.emit({ kind: 'end', name: this.html.slice(nameStart, nameEnd).toLowerCase(), start: this.position, end })
  }

  oncomment(start: number, last: number, closing: number): void {
    this.emitBracketed('comment', start, last, closing)
  }

  oncdata(start: number, last: number, closing: number): void {
    this.emitBracketed('cdata', start, last, closing)
  }

  ondeclaration(start: number, last: number): void {
    this.emitBracketed('declaration', start, last, 0)
  }

  onprocessinginstruction(start: number, last: number): void {
    this.emitBracketed('declaration', start, last, 0)
  }

  onend(): void {
    this.endText(this.html.length, this.depth > 0 ? 'drawing' : 'text')
  }

  /** Entities are not decoded here, so these two are never called. */
  readonly onattribentity = () => undefined
  readonly ontextentity = () => undefined

  private isSkipped(nameStart: number, nameEnd: number): boolean {
    if (!this.options.skipsDrawings || nameEnd - nameStart !== 'svg'.length) return false
    return this.html.slice(nameStart, nameEnd).toLowerCase() === 'svg'
  }

  private emitStartTag(last: number, isSelfClosing: boolean): void {
    if (this.depth > 0) return
    const span = { start: this.position, end: last + 1 }
    this.emit(new StartTag(this.html, span, this.nameEnd, this.attributes, isSelfClosing))
  }

  /** `last` is its final bracket, and `closing` characters before that are no part of its content. */
  private emitBracketed(kind: Characters['kind'], start: number, last: number, closing: number): void {
    if (this.depth > 0) return
    this.endText(this.textEnd)
    const content = this.html.slice(start, Math.max(start, last - closing))
    this.emit({ kind, content, start: this.position, end: Math.min(last + 1, this.html.length) })
  }

  private endText(end: number, kind: Characters['kind'] = 'text'): void {
    const start = this.position
    if (end > start) this.emit({ kind, content: this.html.slice(start, end), start, end })
  }

  private emit(token: Token): void {
    this.position = token.end
    if (this.found || !this.test(token)) return
    this.found = token
    this.tokenizer.pause()
  }
}
