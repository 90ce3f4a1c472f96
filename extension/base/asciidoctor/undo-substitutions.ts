import { tokensOf, type Token } from '../html/tokenize'
import { decodeHTML } from '../parsers'

/** What Asciidoctor's replacements make, and of what. */
const TYPED: Readonly<Record<string, string>> = {
  '\u2009—\u2009': ' -- ',
  '—\u200b': '--',
  '…\u200b': '...',
  '→': '->',
  '←': '<-',
  '⇒': '=>',
  '⇐': '<=',
  '©': '(C)',
  '®': '(R)',
  '™': '(TM)',
  '’': "'",
}

const FORMATTING_MARKS: Readonly<Partial<Record<string, string>>> = {
  strong: '*',
  em: '_',
  code: '`',
  mark: '#',
  sup: '^',
  sub: '~',
}

const REPLACED = new RegExp(Object.keys(TYPED).join('|'), 'g')
/** Asciidoctor writes what it replaces as numbered references, so a character that was typed as such stays. */
const REFERENCES = /(?:&#\d+;)+|&(?:lt|gt|quot|amp);/g

/** What the author typed, from what a macro is handed: by then `->` is an arrow and `(C)` a copyright sign. */
export function undoSubstitutions(html: string): string {
  if (!html.includes('<') && !html.includes('&')) return html
  const typed = (token: Token) => {
    const source = html.slice(token.start, token.end)
    const isPlainTag = token.kind === 'end' || (token.kind === 'start' && token.attributeNames.length === 0)
    const mark = isPlainTag ? FORMATTING_MARKS[token.name] : undefined
    return mark ?? source.replace(REFERENCES, (references) => asTyped(decodeHTML(references)))
  }
  return tokensOf(html).map(typed).join('')
}

/** Plain text with the signs that Asciidoctor makes, such as an arrow, as they are typed. */
export function asTyped(text: string): string {
  return text.replace(REPLACED, (sign) => TYPED[sign] ?? sign)
}
