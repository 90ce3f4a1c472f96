// The only importer of the libraries that read HTML and CSS. The build replaces this module by a bundle of what it
// names, since the whole packages would take the install past its limit of 60 MB.
export { default as parseCss } from 'css-tree/parser'
export { tokenize as tokenizeCss, tokenTypes as CSS_TOKENS } from 'css-tree/tokenizer'
export { ident as cssIdentifier, string as cssString, url as cssUrl } from 'css-tree/utils'
export { default as walkCss } from 'css-tree/walker'
export { decodeHTML, decodeHTMLAttribute } from 'entities/decode'
export { Tokenizer as HtmlTokenizer } from 'htmlparser2'
export type { CssNode } from 'css-tree'
