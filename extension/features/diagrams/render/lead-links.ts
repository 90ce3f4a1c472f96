import { escapeText } from '../../../base/html/escape'
import { editFirstTag } from '../../../base/html/start-tag'

const LINK = /<a\s[^<>]*>/g
const IS_WHOLE = /^(?:[a-z][a-z\d+.-]*:|\/)/i

export function hasLinks(svg: string): boolean {
  return /<a\s[^<>]*href=/.test(svg)
}

/** For an SVG in a file of its own, whose links were written as if on its page. `pageUrl` leads from the file to that. */
export function leadLinksFrom(pageUrl: string, svg: string): string {
  const page = escapeText(pageUrl)
  const lead = (url: string) => (IS_WHOLE.test(url) ? '' : /^[#?]/.test(url) ? page : page.replace(/[^/]*$/, '')) + url
  return svg.replace(LINK, (tag) =>
    editFirstTag(tag, (link) => {
      for (const name of ['href', 'xlink:href']) {
        const url = link.get(name)
        // Without a target, it would open inside the figure.
        if (url !== undefined) link.set(name, lead(url)).set('target', link.get('target') ?? '_top')
      }
    }),
  )
}
