import { declarationsOf, declaredValue, formatDeclarations, type Declaration } from '../css/declarations'
import { decodeHTMLAttribute } from '../parsers'
import type { Span } from '../text/edits'
import { encodeAttribute } from './escape'

/** An attribute as the tokenizer found it. It starts where the one before it ends. */
export interface TypedAttribute {
  /** In lower case. */
  name: string
  value: string
  end: number
}

/** A start tag to read or edit. What is not changed is written back byte for byte. Names match in any case. */
export class StartTag implements Span {
  readonly kind = 'start'
  /** In lower case. */
  readonly name: string
  readonly start: number
  readonly end: number
  /** By the name in lower case. A removed attribute has no value. */
  private changes: Map<string, { name: string; value?: string }> | undefined

  constructor(
    private readonly html: string,
    { start, end }: Span,
    private readonly nameEnd: number,
    private readonly typed: readonly TypedAttribute[],
    readonly isSelfClosing: boolean,
  ) {
    this.start = start
    this.end = end
    this.name = html.slice(start + 1, nameEnd).toLowerCase()
  }

  get isEdited(): boolean {
    return this.changes !== undefined
  }

  /** Those that it was read with, in lower case. */
  get attributeNames(): string[] {
    return this.typed.map(({ name }) => name)
  }

  /** Still HTML-encoded, and fit to stand in double quotes. */
  get(name: string): string | undefined {
    const key = name.toLowerCase()
    const change = this.changes?.get(key)
    if (change) return change.value
    return this.typed.find((attribute) => attribute.name === key)?.value.replaceAll('"', '&quot;')
  }

  /** `value` must be HTML-encoded already. */
  set(name: string, value: string | number): this {
    return this.change(name, String(value))
  }

  remove(name: string): this {
    return this.get(name) === undefined ? this : this.change(name, undefined)
  }

  /** The value as plain text. */
  getText(name: string): string | undefined {
    const value = this.get(name)
    return value?.includes('&') ? decodeHTMLAttribute(value) : value
  }

  /** An attribute that says this already stays as it was typed. */
  setText(name: string, text: string): this {
    return text === this.getText(name) ? this : this.set(name, encodeAttribute(text))
  }

  get classes(): string[] {
    return this.get('class')?.split(/\s+/) ?? []
  }

  hasClass(className: string): boolean {
    return this.get('class')?.includes(className) === true && this.classes.includes(className)
  }

  addClass(className: string): this {
    const classes = this.get('class')
    return this.set('class', classes ? `${classes} ${className}` : className)
  }

  getStyle(...properties: string[]): string | undefined {
    return declaredValue(this.getText('style'), ...properties)
  }

  addStyle(declarations: string): this {
    const style = this.getText('style')?.trimEnd() ?? ''
    return this.setText('style', style + (style === '' || style.endsWith(';') ? '' : ';') + declarations)
  }

  removeStyle(test: (declaration: Declaration) => boolean): this {
    const all = declarationsOf(this.getText('style'))
    return all.some(test) ? this.setText('style', formatDeclarations(all.filter((it) => !test(it)))) : this
  }

  toString(): string {
    if (!this.changes) return this.html.slice(this.start, this.end)
    return this.html.slice(this.start, this.nameEnd) + this.attributesToString() + this.ending
  }

  /** With a space before each. */
  attributesToString(): string {
    const unwritten = new Map(this.changes)
    const write = (key: string) => {
      const { name = key, value } = unwritten.get(key) ?? {}
      unwritten.delete(key)
      return value === undefined ? '' : ` ${name}="${value}"`
    }
    let source = ''
    let position = this.nameEnd
    for (const { name, end } of this.typed) {
      const own = this.html.slice(position, end)
      // An attribute needs no space after a closing quote, but it does once its neighbour is removed.
      source += this.changes?.has(name) ? write(name) : own.trimStart() === own ? ` ${own}` : own
      position = end
    }
    return source + Array.from(unwritten.keys(), write).join('')
  }

  private get ending(): string {
    return this.html.slice(this.typed.at(-1)?.end ?? this.nameEnd, this.end)
  }

  private change(name: string, value: string | undefined): this {
    this.changes ??= new Map()
    this.changes.set(name.toLowerCase(), { name, value })
    return this
  }
}
