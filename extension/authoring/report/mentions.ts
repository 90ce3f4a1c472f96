import { decodeHTML } from '../../base/parsers'

/** The end of the name of an image. */
const EXTENSION = /\.(?:a?png|avif|bmp|gif|jpe?g|svg|webp)(?![\p{L}\p{N}])/giu
/** A file name starts after one of these, or with its line. A space may also be a part of it. */
const BEFORE_A_NAME = /[\s/\\:$"'`=,;([<>|{}*+#]/
/** What may stand before a name, as its folders and the coordinates of a resource ID. */
const WAY_TO_A_NAME = /[\p{L}\p{N}_.\-/:@$%{}]*$/u
const MACRO_NAME = /^(?:image|link|xref|include|img|video)::?/
const MAX_NAME_LENGTH = 255
const REFERENCE = /\{([\w-]+)\}/g
/** A target with a reference to an attribute in it: that of an image macro, or any that ends like an image. */
const WITH_REFERENCE =
  /(?<=image::?|(?:dark|sources|srcset|link|poster)="?)[^\s[\],"]*\{[\w-]+\}[^\s[\],"]*|[\w{}-]*\{[\w-]+\}[\w{}.-]*\.[a-z]{3,4}\b/g
/** An entry in AsciiDoc, or a line of YAML. */
const DEFINITION = /^(?::([\w-]+):|\s*([\w-]+):)[ \t]+['"]?(.*?)@?['"]?[ \t]*$/gm
/** A conditional on one line, with what it holds. */
const ONE_LINE_CONDITIONAL = /^ifn?def::[^[\n]*\[(.+)\][ \t]*$/gm
const ICON = /\bicon:([\w-]+)\[/g
const LINE_COMMENT = /^\/\/(?!\/).*$/gm
/** An attribute with more values than this stands for any text. */
const MAX_VALUES = 200

/** The name of an image as mentions are compared with it. */
export function keyOfName(name: string): string {
  return name.normalize().toLowerCase()
}

/** Each place where a text has one of `names`, with the whole target that ends in it. It reads no syntax, so it also sees what a conditional leaves out. */
export function findMentions(text: string, names: ReadonlySet<string>): { name: string; target: string }[] {
  return Array.from(text.matchAll(EXTENSION)).flatMap(({ 0: extension, index }) => {
    const from = Math.max(text.lastIndexOf('\n', index) + 1, index - 2 * MAX_NAME_LENGTH)
    const line = decodeHTML(text.slice(from, index + extension.length)).replace(/(?:%[\da-f]{2})+/gi, decodeOrKeep)
    const starts = Array.from({ length: line.length }, (_, start) => start).filter(
      (start) => start === 0 || BEFORE_A_NAME.test(line.charAt(start - 1)),
    )
    // Of "a shot.png" and "shot.png", the longer name is the one that is meant.
    const start = starts.find((at) => names.has(keyOfName(line.slice(at))))
    if (start === undefined) return []
    const way = (WAY_TO_A_NAME.exec(line.slice(0, start))?.[0] ?? '').replace(MACRO_NAME, '')
    return { name: keyOfName(line.slice(start)), target: way + line.slice(start) }
  })
}

/** What is not published, and so uses nothing. */
export function withoutComments(asciidoc: string): string {
  return asciidoc.replace(LINE_COMMENT, '')
}

/** Adds the values that a text gives to attributes, under whatever condition. */
export function collectValues(text: string, values: Map<string, Set<string>>): void {
  for (const [, entry, key, value = ''] of text.replace(ONE_LINE_CONDITIONAL, '$1').matchAll(DEFINITION)) {
    const name = (entry ?? key ?? '').toLowerCase()
    values.set(name, (values.get(name) ?? new Set<string>()).add(value))
  }
}

/** The file names that a text may make with attributes, such as `shot-{os}.png`, and those of its icons. */
export function findTemplates(text: string): string[] {
  const targets = text.includes('{') ? (text.match(WITH_REFERENCE) ?? []) : []
  const names = targets.map((target) => target.replace(/^.*[/:$]/, '')).filter((name) => name.includes('{'))
  return [...names, ...Array.from(text.matchAll(ICON), ([, name = '']) => `${name}.{any-icontype}`)]
}

/** Matches the key of each name that a template can make. An attribute with no known value stands for any text. */
export function patternOfTemplate(template: string, values: ReadonlyMap<string, ReadonlySet<string>>): RegExp {
  const literal = (text: string) => keyOfName(text).replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
  const pieces = template.split(REFERENCE).map((piece, index) => {
    if (index % 2 === 0) return literal(piece)
    const known = [...(values.get(piece.toLowerCase()) ?? [])].map((value) => value.replace(/^.*[/:$]/, ''))
    const isOpen = known.length === 0 || known.length > MAX_VALUES || known.some((value) => value.includes('{'))
    // An attribute that some condition leaves unset may be empty.
    return isOpen ? '.*' : `(?:${known.map(literal).join('|')}|)`
  })
  return new RegExp(`^${pieces.join('').replace(/(?:\.\*)+/g, '.*')}$`)
}

function decodeOrKeep(escapes: string): string {
  try {
    return decodeURIComponent(escapes)
  } catch {
    return escapes
  }
}
