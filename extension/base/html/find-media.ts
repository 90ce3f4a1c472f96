import { Markup } from './markup'
import type { StartTag } from './start-tag'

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
  /** The start tag of the element around the image, or around its `picture`. */
  parent: StartTag | undefined
}

export function findMedia(html: string): Media | undefined {
  const [element] = new Markup(html).named('img', 'object', 'svg')
  if (!element) return undefined
  const whole = element.parent?.name === 'picture' ? element.parent : element
  return {
    before: html.slice(0, whole.start),
    lead: html.slice(whole.start, element.start),
    tag: element.tag,
    rest: html.slice(element.tag.end, whole.end),
    after: html.slice(whole.end),
    parent: whole.parent?.tag,
  }
}
