import { CSS_TOKENS, cssIdentifier, cssString, cssUrl, tokenizeCss } from '../parsers'
import { applyEdits, replacement, type Span } from '../text/edits'

/** These take the address of a file as a plain string. */
const LOADERS = /^(?:@import|(?:src|image|(?:-webkit-)?image-set)\()$/

interface Token extends Span {
  type: number
  text: string
}

/** Changes each `url()` of a style sheet, a list of declarations or one value. */
export function rewriteUrls(css: string, change: (url: string) => string): string {
  const edits = urlsOf(tokensOf(css)).flatMap(({ url, token }) => {
    const changed = change(url)
    if (changed === url) return []
    const isQuoted = token.type === CSS_TOKENS.String
    return replacement(token, isQuoted ? cssString.encode(changed, token.text.startsWith("'")) : cssUrl.encode(changed))
  })
  return applyEdits(css, edits)
}

/** Whether a browser could fetch anything for this CSS, other than an address that `isAllowed`. */
export function mayLoadFile(css: string, isAllowed: (url: string) => boolean): boolean {
  const tokens = tokensOf(css)
  const isLoader = (token: Token) => token.type === CSS_TOKENS.BadUrl || LOADERS.test(keywordOf(token))
  const urls = urlsOf(tokens)
  // A `url` that is spelt with an escape holds no token that we could read.
  const isUnread = (token: Token, index: number) =>
    keywordOf(token) === 'url(' && tokens[index + 1]?.type !== CSS_TOKENS.String
  return tokens.some(isLoader) || tokens.some(isUnread) || urls.some(({ url }) => !isAllowed(url))
}

function urlsOf(tokens: readonly Token[]): { url: string; token: Token }[] {
  return tokens.flatMap((token, index) => {
    if (token.type === CSS_TOKENS.Url) return { url: cssUrl.decode(token.text), token }
    const isArgument = token.type === CSS_TOKENS.String && keywordOf(tokens[index - 1]) === 'url('
    return isArgument ? { url: cssString.decode(token.text), token } : []
  })
}

/** The name of a function or an at-rule, however it is spelt. */
function keywordOf(token: Token | undefined): string {
  const isKeyword = token?.type === CSS_TOKENS.Function || token?.type === CSS_TOKENS.AtKeyword
  return isKeyword ? cssIdentifier.decode(token.text).toLowerCase() : ''
}

/** Without white space and comments. */
function tokensOf(css: string): Token[] {
  const tokens: Token[] = []
  tokenizeCss(css, (type, start, end) => {
    if (type !== CSS_TOKENS.WhiteSpace && type !== CSS_TOKENS.Comment)
      tokens.push({ type, start, end, text: css.slice(start, end) })
  })
  return tokens
}
