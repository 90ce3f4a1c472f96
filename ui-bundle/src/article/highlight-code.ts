import { childElements, Markup, type Element } from '../../../extension/base/html/markup'
import { tokensOf } from '../../../extension/base/html/tokenize'
import { decodeHTML } from '../../../extension/base/parsers'
import type { Span } from '../../../extension/base/text/edits'
import { loadHighlighter } from './libraries'

/** One character of highlighted code, as an entity, or else a run of them. */
const CHARACTERS = /&[^;]+;|[^&]+/g

/** Highlights every listing whose language is known, and keeps the callouts and markup in it. */
export function highlightCode(article: Markup): void {
  for (const code of article.named('code')) {
    const name = code.tag.getText('data-lang')
    if (!name || code.parent?.name !== 'pre' || !code.parent.tag.hasClass('highlightjs')) continue
    const text = textIn(piecesOf(article.slice(code.content)))
    // To highlight.js, "shell" is a session with prompts. Writers also use it for scripts.
    const language = name === 'shell' && !/^\s*[$>] /m.test(text) ? 'bash' : name
    if (!loadHighlighter().getLanguage(language)) continue
    // The attribute keeps a site's own copy of highlight.js from doing it again.
    code.tag.set('data-highlighted', 'yes')
    article.rewrite(code.content, (html) => {
      const pieces = piecesOf(html)
      const { value } = loadHighlighter().highlight(textIn(pieces), { language, ignoreIllegals: true })
      return restoreMarkup(value, pieces)
    })
  }
}

/** Plain text and markup in turn, from text to text. A callout is markup whole, since its number is not code. */
function piecesOf(html: string): string[] {
  if (!html.includes('<')) return [decodeHTML(html)]
  const listing = new Markup(html)
  const isCode = ({ parent }: { parent: Element | undefined }) => !parent || !isCalloutNumber(parent, listing)
  const texts: Span[] = listing.leaves.filter((leaf) => leaf.kind === 'text' && isCode(leaf))
  const spans = [{ start: 0, end: 0 }, ...texts, { start: html.length, end: html.length }]
  return spans.flatMap((span, index) => {
    const text = decodeHTML(listing.slice(span))
    return index === 0 ? [text] : [html.slice(spans[index - 1]?.end, span.start), text]
  })
}

function isCalloutNumber(element: Element, listing: Markup): boolean {
  if (element.name !== 'b') return false
  const siblings = childElements(element.parent ?? listing)
  const before = siblings[siblings.indexOf(element) - 1]
  return element.tag.hasClass('conum') || (before?.end === element.start && before.tag.hasClass('conum'))
}

function textIn(pieces: readonly string[]): string {
  return pieces.filter((_, index) => index % 2 === 0).join('')
}

/** Highlighting closes before each piece of markup and opens again after it, so the two never cross. */
function restoreMarkup(highlighted: string, pieces: readonly string[]): string {
  if (pieces.length === 1) return highlighted
  /** The spans that highlight.js has open. Each is written only once there is text for it, so none is empty. */
  const spans: string[] = []
  let writtenSpans = 0
  let output = ''
  let index = 0
  let textLeft = pieces[0]?.length ?? 0
  const closeSpansAbove = (depth: number) => {
    output += '</span>'.repeat(Math.max(0, writtenSpans - depth))
    writtenSpans = Math.min(writtenSpans, depth)
  }
  const writeDueMarkup = () => {
    while (textLeft === 0 && index + 1 < pieces.length) {
      closeSpansAbove(0)
      output += pieces[index + 1] ?? ''
      index += 2
      textLeft = pieces[index]?.length ?? 0
    }
  }
  const writeText = (html: string) => {
    for (let [rest] of html.matchAll(CHARACTERS)) {
      while (rest) {
        const isEntity = rest.startsWith('&')
        const part = isEntity || textLeft <= 0 ? rest : rest.slice(0, textLeft)
        output += spans.slice(writtenSpans).join('') + part
        writtenSpans = spans.length
        rest = rest.slice(part.length)
        textLeft -= isEntity ? 1 : part.length
        writeDueMarkup()
      }
    }
  }
  writeDueMarkup()
  for (const token of tokensOf(highlighted)) {
    if (token.kind === 'start') spans.push(token.toString())
    else if (token.kind !== 'end') writeText(token.content)
    else {
      spans.pop()
      closeSpansAbove(spans.length)
    }
  }
  return output
}
