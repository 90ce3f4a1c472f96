import { StartTag } from './start-tag'

/** The HTML of a converted image, cut around the element that shows it. */
export interface Media {
  before: string
  /** The start tag of the `img`, `object` or `svg`. */
  tag: StartTag
  /** What `after` follows: the element's content and end tag, if it has them. */
  rest: string
  after: string
}

export function findMedia(html: string): Media | undefined {
  const start = html.search(/<(?:img|object|svg)[\s>]/)
  const tag = start < 0 ? undefined : StartTag.read(html, start)
  if (!tag) return undefined
  const end = tag.name === 'img' ? tag.end : findEnd(html, tag)
  return { before: html.slice(0, start), tag, rest: html.slice(tag.end, end), after: html.slice(end) }
}

function findEnd(html: string, tag: StartTag): number {
  if (html[tag.end - 2] === '/') return tag.end
  const boundaries = new RegExp(`<!--[^]*?-->|<(/?)${tag.name}(?:\\s[^<>]*)?>`, 'g')
  boundaries.lastIndex = tag.end
  let depth = 1
  for (const { 0: source, 1: slash, index } of html.matchAll(boundaries)) {
    if (slash === undefined || source.endsWith('/>')) continue
    depth += slash ? -1 : 1
    if (depth === 0) return index + source.length
  }
  return tag.end
}
