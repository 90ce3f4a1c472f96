import { decodeHTML } from 'entities/decode'
import { loadHighlighter } from './libraries'

const CODE_BLOCK = /(<pre class="highlightjs[^"]*"><code [^>]*?data-lang="([^"]+)")([^>]*>)([^]*?)(?=<\/code><\/pre>)/g
/** A callout is taken whole, since its number is not part of the code. */
const MARKUP = /(<i class="conum"[^>]*><\/i><b>[^<]*<\/b>|<b class="conum">[^<]*<\/b>|<[^<>]+>)/
const HIGHLIGHTED_TOKEN = /<[^>]+>|&[^;]+;|[^<&]+/g

/** Highlights every listing whose language is known, and keeps the callouts and markup in it. */
export function highlightCode(html: string): string {
  return html.replace(CODE_BLOCK, (block, start: string, name: string, end: string, code: string) => {
    const pieces = code.split(MARKUP).map((piece, index) => (index % 2 ? piece : decodeHTML(piece)))
    const text = pieces.filter((_, index) => index % 2 === 0).join('')
    // To highlight.js, "shell" is a session with prompts. Writers also use it for scripts.
    const language = name === 'shell' && !/^\s*[$>] /m.test(text) ? 'bash' : name
    if (!loadHighlighter().getLanguage(language)) return block
    const { value } = loadHighlighter().highlight(text, { language, ignoreIllegals: true })
    // The attribute keeps a site's own copy of highlight.js from doing it again.
    return `${start} data-highlighted="yes"${end}${restoreMarkup(value, pieces)}`
  })
}

/** `pieces` alternates text and markup. Highlighting closes before each piece of markup, so the two never cross. */
function restoreMarkup(highlighted: string, pieces: readonly string[]): string {
  if (pieces.length === 1) return highlighted
  const openSpans: string[] = []
  let output = ''
  let index = 0
  let textLeft = pieces[0]?.length ?? 0
  const writeDueMarkup = () => {
    while (textLeft === 0 && index + 1 < pieces.length) {
      output += '</span>'.repeat(openSpans.length) + (pieces[index + 1] ?? '') + openSpans.join('')
      textLeft = pieces[(index += 2)]?.length ?? 0
    }
  }
  writeDueMarkup()
  for (let [token] of highlighted.matchAll(HIGHLIGHTED_TOKEN)) {
    if (token.startsWith('<')) {
      if (token.startsWith('</')) openSpans.pop()
      else openSpans.push(token)
      output += token
      continue
    }
    while (token) {
      const isEntity = token.startsWith('&')
      const part = isEntity || textLeft <= 0 ? token : token.slice(0, textLeft)
      output += part
      token = token.slice(part.length)
      textLeft -= isEntity ? 1 : part.length
      writeDueMarkup()
    }
  }
  return output.replace(/<span class="hljs-[^"]*"><\/span>/g, '')
}
