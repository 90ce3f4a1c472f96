import type { Span } from '../../../../base/text/edits'

/** The span is that of the file's name, after the `@`. A key may follow it, as in `@people.managers`. */
export interface Import extends Span {
  /** Without the extension `.d2`. */
  target: string
}

const TOKEN = new RegExp(
  [
    // A comment of several lines, or of one.
    String.raw`"""[^]*?(?:"""|$)|#[^\n]*`,
    // A block of Markdown or code. It ends in the same signs that follow its first bar.
    String.raw`(?<=:[ \t]*)\|(?<signs>[^\s\p{L}\p{N}_]*)[^]*?(?:\k<signs>\||$)`,
    // A quotation mark inside a word starts no string.
    String.raw`(?<=(?:^|[\n:;{[(.>-])[ \t]*)(?:"(?:\\[^]|[^"\\\n])*"|'[^'\n]*')`,
    String.raw`\\[^]`,
    String.raw`(?<=(?:[:[;][ \t]*|\.\.\.))@(?:(?<quote>["'])(?<quoted>[^\n]*?)\k<quote>|(?<bare>[^\n;#{}[\]]+))`,
  ].join('|'),
  'gu',
)
/** Only a dot after the last slash, or after the family of a resource ID, starts a key. */
const FILE = /^(?:.*[$/])?[^.]*/

/** The imports of a D2 source, in order. */
export function findImports(source: string): Import[] {
  return Array.from(source.matchAll(TOKEN)).flatMap(({ 0: whole, groups = {}, index }) => {
    const { quoted, bare } = groups as Partial<Record<string, string>>
    const typed = quoted ?? FILE.exec(bare ?? '')?.[0].trimEnd()
    if (!typed) return []
    const start = index + 1
    const end = quoted ? index + whole.length : start + typed.length
    const extension = /^\.d2\b/i.exec(source.slice(end, end + 4))?.[0] ?? ''
    return { target: typed.replace(/\.d2$/i, ''), start, end: end + extension.length }
  })
}
