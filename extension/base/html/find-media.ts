import { StartTag } from './start-tag'

/** The HTML of a converted image, cut around the element that shows it. */
export interface Media {
  before: string
  /** The start of a `picture` with its sources, if the image is in one. */
  lead: string
  /** The start tag of the `img`, `object` or `svg`. */
  tag: StartTag
  /** The element's content and end tag, or the end of its `picture`. */
  rest: string
  after: string
}

export function findMedia(html: string): Media | undefined {
  const found = /(<picture[\s>][^]*?)?(?=<(?:img|object|svg)[\s>])/.exec(html)
  const lead = found?.[0] ?? ''
  const tag = found && StartTag.read(html, found.index + lead.length)
  if (!tag) return undefined
  const end = tag.name === 'img' ? tag.end + (lead && '</picture>').length : findEnd(html, tag)
  return { before: html.slice(0, found.index), lead, tag, rest: html.slice(tag.end, end), after: html.slice(end) }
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
