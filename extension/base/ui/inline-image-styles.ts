import { endsHead, insertBefore } from '../html/add-to-page'
import { findToken, type Token } from '../html/tokenize'

/**
 * Gives a page with sized images the few rules that they need. A file would cost a request that blocks the first
 * paint. The style goes first in the head, which makes its cascade layer the weakest.
 */
export function inlineImageStyles(html: string, css: string): string {
  const place = findToken(html, (token) => isStyleSheet(token) || endsHead(token))
  return insertBefore(place, html, `<style>${css.trim()}</style>\n`)
}

function isStyleSheet(token: Token): boolean {
  if (token.kind !== 'start') return false
  return token.name === 'style' || (token.name === 'link' && /\bstylesheet\b/i.test(token.get('rel') ?? ''))
}
