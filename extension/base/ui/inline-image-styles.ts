import { addToHead } from '../html/add-to-page'

/**
 * Gives a page with sized images the few rules that they need. A file would cost a request that blocks the first
 * paint. The style goes first in the head, which makes its cascade layer the weakest.
 */
export function inlineImageStyles(html: string, css: string): string {
  const style = `<style>${css.trim()}</style>\n`
  const firstStyle = html.search(/<link [^>]*rel="stylesheet"|<style[\s>]|<body[\s>]/i)
  return firstStyle < 0 ? addToHead(html, style) : html.slice(0, firstStyle) + style + html.slice(firstStyle)
}
