import type { StartTag } from '../../../../base/html/start-tag'
import { tokensOf, type Token } from '../../../../base/html/tokenize'
import { isBoldWeight } from '../../../../base/text/measure-text'
import type { Remark } from '../drawing-job'

// Without a browser, Mermaid draws bold, italic, underlined, struck, raised and lowered text, breaks, links and images.
// It would show any other tag, and the name of an icon, as it was typed.

const BLOCK = /^(?:p|div|center|blockquote|pre|hr|ul|ol|li|table|thead|tbody|tr|h[1-6])$/
const PHRASE = /^(?:span|font|small|big|code|kbd|tt|samp|var|mark|abbr|cite|q|td|th)$/
const ICON = /\bfa[bklrs]?:fa-[\w-]+ ?|^\s*::icon\(.*\)\s*$/g
/** Stands for a break that is not needed beside another, or at the end of a label. */
const SEAM = '\uE000'
const IDLE_SEAMS = /(?<=^|["[({|`]|<br\s*\/?>)(?:\s*\uE000)+|(?:\uE000\s*)+(?=$|["\])}|`]|<br)/gi

/** Rewrites what Mermaid has warned of by `codes` into what it draws. Undefined if there is nothing to rewrite. */
export function simplifyLabels(
  typed: readonly string[],
  codes: ReadonlySet<string>,
): { lines: string[]; remarks: Remark[] } | undefined {
  const remarks: Remark[] = []
  const note = (remark: Remark) => remarks.some(({ text }) => text === remark.text) || remarks.push(remark)
  const lines = typed.map((line, lineIndex) => {
    if (/^\s*%%/.test(line)) return line
    const plain = codes.has('HTML_NOT_RENDERED') ? withoutTags(line) : line
    if (plain !== line)
      note({
        text: 'HTML in a label keeps its words and lines, but no colour, size or font; use classDef for those',
        lineIndex,
        level: 'info',
      })
    const bare = codes.has('ICON_NOT_RENDERED') ? withoutIcons(plain) : plain
    if (bare !== plain) note({ text: 'icons from a font are left out; use a word, an emoji or an image', lineIndex })
    return bare
  })
  return remarks.length > 0 ? { lines, remarks } : undefined
}

/** A label must not become empty. */
function withoutIcons(line: string): string {
  return line.replace(ICON, (icon, offset: number) =>
    /^[\])}|"]/.test(line.slice(offset + icon.length)) ? '\u00a0' : '',
  )
}

function withoutTags(line: string): string {
  const open: { name: string; closing: string; count: number }[] = []
  const simplify = (token: Token): string => {
    const typed = line.slice(token.start, token.end)
    // `<<table>>` is the annotation of a class.
    if (!('name' in token) || line[token.start - 1] === '<') return typed
    const { name } = token
    if (!BLOCK.test(name) && !PHRASE.test(name)) return typed
    const seam = BLOCK.test(name) ? SEAM : ''
    if (token.kind === 'end') {
      const index = open.findLastIndex((element) => element.name === name)
      return (index < 0 ? [] : open.splice(index).reverse()).map(({ closing }) => closing).join('') + seam
    }
    const list = open.findLast((element) => /^[ou]l$/.test(element.name))
    const bullet = name !== 'li' ? '' : list?.name === 'ol' ? `${++list.count}. ` : '• '
    const style = styleOf(token)
    open.push({ name, closing: (style && `</${style}>`) + (/^t[dh]$/.test(name) ? ' ' : ''), count: 0 })
    return seam + bullet + (style && `<${style}>`)
  }
  const replaced = tokensOf(line).map(simplify).join('')
  return replaced === line ? line : replaced.replace(IDLE_SEAMS, '').replace(/ ?\uE000[\s\uE000]*/g, '<br>')
}

/** The element that Mermaid draws in that style, if any. */
function styleOf(tag: StartTag): 'b' | 'i' | '' {
  if (/^(?:h\d|th)$/.test(tag.name) || isBoldWeight(tag.getStyle('font-weight', 'font'))) return 'b'
  return tag.getStyle('font-style', 'font')?.includes('italic') ? 'i' : ''
}
