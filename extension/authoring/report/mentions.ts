import { decodeHTML } from '../../base/parsers'

/** The end of the name of an image. */
const EXTENSION = /\.(?:a?png|avif|bmp|gif|jpe?g|svg|webp)(?![\p{L}\p{N}])/giu
/** A file name starts after one of these, or with its line. A space may also be a part of it. */
const BEFORE_A_NAME = /[\s/\\:$"'`=,;([<>|{}*+#]/
/** What may stand before a name, as its folders and the coordinates of a resource ID. */
const WAY_TO_A_NAME = /[\p{L}\p{N}_.\-/:@$%{}]*$/u
const MACRO_NAME = /^(?:image|link|xref|include|img|video)::?/
const MAX_NAME_LENGTH = 255
const LINE_COMMENT = /^\/\/(?!\/).*$/gm
const INCLUDE = /include::(?:[^[\n]*[/:$])?([^[\n/:$]+)\[/g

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

/** The names of the files that a text includes, under whatever condition. */
export function findIncluded(text: string): string[] {
  return Array.from(text.matchAll(INCLUDE), ([, name = '']) => name)
}

function decodeOrKeep(escapes: string): string {
  try {
    return decodeURIComponent(escapes)
  } catch {
    return escapes
  }
}
