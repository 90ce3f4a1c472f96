import { HtmlTokenizer } from '../parsers'
import type { Span } from '../text/edits'
import { StartTag, type TypedAttribute } from './start-tag'

// The one door to HTML and SVG. What is inside a script, a style, a text area, a comment or an attribute is never a tag.

export interface EndTag extends Span {
  kind: 'end'
  /** In lower case. */
  name: string
}

/** `content` leaves out the brackets around a comment, a CDATA section or a declaration such as the doctype. */
export interface Characters extends Span {
  kind: 'text' | 'comment' | 'cdata' | 'declaration'
  content: string
}

/** The tokens of a text follow each other with no gap. */
export type Token = StartTag | EndTag | Characters

export function tokensOf(html: string): Token[] {
  const tokens: Token[] = []
  findToken(html, (token) => tokens.push(token) < 0)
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
export function findToken(html: string, test: (token: Token) => boolean): Token | undefined {
  const reader = new TokenReader(html, test)
  reader.tokenizer.write(html)
  reader.tokenizer.end()
  return reader.found
}

/** Makes tokens of the positions that the library reports. Its methods have the names that the library calls. */
class TokenReader {
  readonly tokenizer: HtmlTokenizer = new HtmlTokenizer({ decodeEntities: false }, this)
  found: Token | undefined
  /** Where the last token ended, and where the text after it does. */
  private position = 0
  private textEnd = 0
  private nameEnd = 0
  private attributes: TypedAttribute[] = []
  private attributeName = ''
  private attributeValue = ''

  constructor(
    private readonly html: string,
    private readonly test: (token: Token) => boolean,
  ) {}

  ontext(_: number, end: number): void {
    this.textEnd = end
  }

  onopentagname(start: number, end: number): void {
    this.endText(start - '<'.length)
    this.nameEnd = end
    this.attributes = []
  }

  onattribname(start: number, end: number): void {
    this.attributeName = this.html.slice(start, end).toLowerCase()
    this.attributeValue = ''
  }

  onattribdata(start: number, end: number): void {
    this.attributeValue += this.html.slice(start, end)
  }

  onattribend(_: unknown, end: number): void {
    this.attributes.push({ name: this.attributeName, value: this.attributeValue, end })
  }

  onopentagend(last: number): void {
    this.emitStartTag(last, false)
  }

  onselfclosingtag(last: number): void {
    this.emitStartTag(last, true)
  }

  onclosetag(nameStart: number, nameEnd: number): void {
    this.endText(this.html.lastIndexOf('</', nameStart))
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
    this.endText(this.html.length)
  }

  /** Entities are not decoded here, so these two are never called. */
  readonly onattribentity = () => undefined
  readonly ontextentity = () => undefined

  private emitStartTag(last: number, isSelfClosing: boolean): void {
    const span = { start: this.position, end: last + 1 }
    this.emit(new StartTag(this.html, span, this.nameEnd, this.attributes, isSelfClosing))
  }

  /** `last` is its final bracket, and `closing` characters before that are no part of its content. */
  private emitBracketed(kind: Characters['kind'], start: number, last: number, closing: number): void {
    this.endText(this.textEnd)
    const content = this.html.slice(start, Math.max(start, last - closing))
    this.emit({ kind, content, start: this.position, end: Math.min(last + 1, this.html.length) })
  }

  private endText(end: number): void {
    const start = this.position
    if (end > start) this.emit({ kind: 'text', content: this.html.slice(start, end), start, end })
  }

  private emit(token: Token): void {
    this.position = token.end
    if (this.found || !this.test(token)) return
    this.found = token
    this.tokenizer.pause()
  }
}
