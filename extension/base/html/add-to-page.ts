import { findToken, tokensOf, type Token } from './tokenize'

/** HTML lets a page leave out either tag. */
export function endsHead(token: Token): boolean {
  return (token.kind === 'end' && token.name === 'head') || (token.kind === 'start' && token.name === 'body')
}

/** Adds `tags` at the end of a page's head, so that they are there before the first paint. */
export function addToHead(html: string, tags: string): string {
  return tags ? insertBefore(findToken(html, endsHead), html, tags) : html
}

/** Adds `tags` at the end of a page's body. */
export function addToBody(html: string, tags: string): string {
  const endsBody = (token: Token) => token.kind === 'end' && token.name === 'body'
  return tags ? insertBefore(tokensOf(html).findLast(endsBody), html, tags) : html
}

/** With no token, they go at the end. */
export function insertBefore(token: Token | undefined, html: string, tags: string): string {
  const position = token?.start ?? html.length
  return html.slice(0, position) + tags + html.slice(position)
}
