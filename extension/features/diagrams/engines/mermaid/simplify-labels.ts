import type { StartTag } from '../../../../base/html/start-tag'
import { tokensOf, type Token } from '../../../../base/html/tokenize'
import { isBoldWeight } from '../../../../base/text/measure-text'
import type { Remark } from '../drawing-job'

// Without a browser, Mermaid draws bold, italic, underlined, struck, raised and lowered text, breaks, links and images.
// It would show any other tag as it was typed.

const BLOCK = /^(?:p|div|center|blockquote|pre|hr|ul|ol|li|table|thead|tbody|tr|h[1-6])$/
const PHRASE = /^(?:span|font|small|big|code|kbd|tt|samp|var|mark|abbr|cite|q|td|th)$/
/** Stands for a break that is not needed beside another, or at the end of a label. */
const SEAM = '\uE000'
const IDLE_SEAMS = /(?<=^|["[({|`]|<br\s*\/?>)(?:\s*\uE000)+|(?:\uE000\s*)+(?=$|["\])}|`]|<br)/gi

/** Rewrites the HTML that Mermaid cannot draw into what it can. Undefined if there is nothing to rewrite. */
export function simplifyLabels(typed: readonly string[]): { lines: string[]; remark: Remark } | undefined {
  const lines = typed.map((line) => (/^\s*%%/.test(line) ? line : withoutTags(line)))
  const lineIndex = lines.findIndex((line, index) => line !== typed[index])
  const text = 'HTML in a label keeps its words and lines, but no colour, size or font; use classDef for those'
  return lineIndex < 0 ? undefined : { lines, remark: { text, lineIndex, level: 'info' } }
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
