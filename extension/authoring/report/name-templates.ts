import { isImageName } from '../disk/paths'
import { keyOfName } from './mentions'

// A template is a file name with a reference to an attribute in it, such as `shot-{os}.png`.

const REFERENCE = /\{([\w-]+|counter:[^{}]*)\}/g
/** The target of an image macro, the value of an attribute that names an image, or any word that ends like a file. */
const TARGETS = [
  /(?<=image::?)[^\s:[][^[\n]*(?=\[)/g,
  /(?<=(?:dark|sources|srcset|poster)="?)[^\s\],"]+/g,
  /(?<=(?:dark|poster)=")[^"\n]+/g,
  /(?<![\w{}.-])[\w{}.-]*\}[\w{}.-]*\.[a-z]{3,4}\b/g,
]
const LINK_TARGET = /(?<=(?:link|xref):|link="?)[^\s[\],"]+/g
/** An entry in AsciiDoc, or a line of YAML. */
const DEFINITION = /^(?::([\w-]+)@?:|[ \t]*([\w-]+)@?:)[ \t]+['"]?(.*?)@?['"]?[ \t\r]*$/gm
const SET_IN_LINE = /\{set:([\w-]+):([^}\n]*)\}/g
const PASSTHROUGH = /^pass:[a-z,]*\[(.*)\]$/
/** A conditional on one line, with what it holds. */
const ONE_LINE_CONDITIONAL = /^ifn?def::[^[\n]*\[(.+)\][ \t]*$/gm
const ICON = /\bicon:([\w-]+)\[/g
/** An attribute with more values than this stands for any text. So does one that leads through more attributes. */
const MAX_VALUES = 200
const MAX_DEPTH = 3
const ANY_TEXT = '.*'
const BUILT_IN = { sp: ' ', empty: '', blank: '', plus: '+', amp: '&', apos: "'" }

export interface Template {
  text: string
  /** It is where a link leads. That is seldom an image, so only the values that are known count. */
  isLink: boolean
}

/** The file names that a text may make with attributes, and those of its icons. */
export function findTemplates(text: string): Template[] {
  const namesBy = (pattern: RegExp) =>
    (text.includes('{') ? (text.match(pattern) ?? []) : []).map(fileNameOf).filter((name) => name.includes('{'))
  const icons = Array.from(text.matchAll(ICON), ([, name = '']) => `${name}.{any-icontype}`)
  return [
    ...[...TARGETS.flatMap(namesBy), ...icons].map((name) => ({ text: name, isLink: false })),
    ...namesBy(LINK_TARGET).map((name) => ({ text: name, isLink: true })),
  ]
}

/** The values that a site gives to its attributes, anywhere and under whatever condition. */
export class AttributeValues {
  private readonly values = new Map<string, Set<string>>()

  constructor() {
    this.add(BUILT_IN)
  }

  add(attributes: object): void {
    for (const [name, value] of Object.entries(attributes))
      if (typeof value === 'string' || typeof value === 'number') this.addOne(name, String(value).replace(/@$/, ''))
  }

  addFromText(text: string): void {
    for (const [, entry, key, value = ''] of text.replace(ONE_LINE_CONDITIONAL, '$1').matchAll(DEFINITION))
      this.addOne(entry ?? key ?? '', value.replace(PASSTHROUGH, '$1'))
    for (const [, name = '', value = ''] of text.matchAll(SET_IN_LINE)) this.addOne(name, value)
  }

  /** Matches the key of each name that a template can make. It `isOpen` if an attribute could be any text. */
  patternOf({ text, isLink }: Template): { pattern: RegExp; isOpen: boolean } {
    const hasImageEnding = isImageName(text)
    let isOpen = false
    const expand = (template: string, depth: number): string =>
      template
        .split(REFERENCE)
        .map((piece, index) => (index % 2 === 0 ? literalOf(piece) : choicesFor(piece, depth)))
        .join('')
    const choicesFor = (name: string, depth: number) => {
      if (name.startsWith('counter:')) return '(?:\\d+|[a-z])'
      const known = [...(this.values.get(name.toLowerCase()) ?? [])]
      // A value that ends in a backslash goes on in the next line.
      const isKnown = known.length > 0 && known.length <= MAX_VALUES && !known.some((value) => value.endsWith('\\'))
      // An attribute that some condition leaves unset may be empty.
      if (isKnown && depth < MAX_DEPTH) return `(?:${known.map((it) => expand(fileNameOf(it), depth + 1)).join('|')}|)`
      if (isLink && !hasImageEnding) return ''
      isOpen = true
      return ANY_TEXT
    }
    const source = expand(text, 0).replace(/(?<!\\)(?:\.\*)+/g, ANY_TEXT)
    return { pattern: new RegExp(`^${source}$`), isOpen }
  }

  private addOne(name: string, value: string): void {
    const key = name.toLowerCase().replace(/@$/, '')
    this.values.getOrInsert(key, new Set()).add(value)
  }
}

/** Without its folders and the coordinates of a resource ID. */
function fileNameOf(target: string): string {
  return target.replace(/^.*[/:$](?![^{]*\})/, '')
}

function literalOf(text: string): string {
  return RegExp.escape(keyOfName(text))
}
