import { decodeHTML } from 'entities/decode'
import { escapeAttribute } from '../../../extension/base/html/escape'
import { messageOf } from '../../../extension/base/text/message-of'
import { loadAsciiMath, loadKatex } from './libraries'

// Asciidoctor leaves no element around inline STEM, only delimiters: \$…\$ for AsciiMath and \(…\) for LaTeX.
// A formula does not start or end with a space, which tells it from prose about "\$5 and \$6".
const PIECE = new RegExp(
  [
    String.raw`<(pre|code|kbd|script|style|svg|textarea)\b[^]*?</\1>`,
    String.raw`(<div [^>]*class="stemblock[^]*?<div class="content">)([^]*?)(?=</div>)`,
    '<[^<>]*>',
    String.raw`\\\$(?!\s)([^<]+?)(?<!\s)\\\$`,
    String.raw`\\\((?!\s)([^<]+?)(?<!\s)\\\)`,
  ].join('|'),
  'g',
)

type Groups = (string | undefined)[]

/** Typesets AsciiMath and LaTeX, inline and block. A formula with a mistake shows its source. */
export function typesetMath(html: string): string {
  if (!/\\[$(]|stemblock/.test(html)) return html
  return html.replace(PIECE, (piece, ...[, blockStart, block = '', asciimath, latex]: Groups) => {
    if (blockStart !== undefined) return blockStart.replace(/<div class="title">.*/, typesetMath) + typesetBlock(block)
    if (asciimath !== undefined) return typeset(asciimath, { isAsciiMath: true, displayMode: false })
    return latex === undefined ? piece : typeset(latex, { isAsciiMath: false, displayMode: false })
  })
}

function typesetBlock(content: string): string {
  const latex = /^\s*\\\[([^]*)\\\]\s*$/.exec(content)?.[1]
  if (latex !== undefined) return typeset(latex, { isAsciiMath: false, displayMode: true })
  return content.replace(/\\\$([^]*?)\\\$(?:\s*<br>)*/g, (_, source: string) =>
    typeset(source, { isAsciiMath: true, displayMode: true }),
  )
}

function typeset(html: string, { isAsciiMath, displayMode }: { isAsciiMath: boolean; displayMode: boolean }): string {
  try {
    const source = decodeHTML(html)
    const latex = isAsciiMath ? loadAsciiMath().parse(source.replace(/\s+/g, ' ').trim()) : source
    return loadKatex().renderToString(latex, { displayMode, strict: false })
  } catch (error) {
    const why = escapeAttribute(messageOf(error))
    return `<code class="stem-error" title="${why}">${html}</code>`
  }
}
