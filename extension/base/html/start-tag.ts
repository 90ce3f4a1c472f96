const NAME = /<([a-z][^\s/>]*)/iy
const ATTRIBUTE = /[\s/]*([^\s/>=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/y
const END = /[\s/]*>/y

/** An HTML start tag to edit. Values stay HTML-encoded, so what is not changed is written as it was read. */
export class StartTag {
  private constructor(
    readonly name: string,
    private readonly attributes: Map<string, string>,
    private readonly ending: string,
    /** Where the tag ended in the text it was read from. */
    readonly end: number,
  ) {}

  /** Reads the tag that begins at `start`, if one does. */
  static read(html: string, start = 0): StartTag | undefined {
    const name = matchAt(NAME, html, start)
    if (!name?.[1]) return undefined
    const attributes = new Map<string, string>()
    let position = start + name[0].length
    for (let match = matchAt(ATTRIBUTE, html, position); match; match = matchAt(ATTRIBUTE, html, position)) {
      const [source, key = '', doubleQuoted, singleQuoted, bare] = match
      if (!attributes.has(key))
        attributes.set(key, (doubleQuoted ?? singleQuoted ?? bare ?? '').replaceAll('"', '&quot;'))
      position += source.length
    }
    const ending = matchAt(END, html, position)?.[0]
    return ending === undefined ? undefined : new StartTag(name[1], attributes, ending, position + ending.length)
  }

  get(name: string): string | undefined {
    return this.attributes.get(name)
  }

  /** `value` must be HTML-encoded already. */
  set(name: string, value: string | number): this {
    this.attributes.set(name, String(value))
    return this
  }

  remove(name: string): this {
    this.attributes.delete(name)
    return this
  }

  addClass(className: string): this {
    const classes = this.get('class')
    return this.set('class', classes ? `${classes} ${className}` : className)
  }

  addStyle(declarations: string): this {
    const style = this.get('style')?.replace(/;\s*$/, '')
    return this.set('style', style ? `${style};${declarations}` : declarations)
  }

  toString(): string {
    let source = `<${this.name}`
    for (const [name, value] of this.attributes) source += ` ${name}="${value}"`
    return source + this.ending
  }
}

/** Applies `edit` to the tag that `html` starts with. */
export function editFirstTag(html: string, edit: (tag: StartTag) => unknown): string {
  const tag = StartTag.read(html)
  if (!tag) return html
  edit(tag)
  return tag.toString() + html.slice(tag.end)
}

function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position
  return pattern.exec(text)
}
