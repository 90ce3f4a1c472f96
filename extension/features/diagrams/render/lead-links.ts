import { editTags } from '../../../base/html/edit-tags'
import type { StartTag } from '../../../base/html/start-tag'
import { findStartTag } from '../../../base/html/tokenize'

const IS_WHOLE = /^(?:[a-z][a-z\d+.-]*:|\/)/i

export function hasLinks(svg: string): boolean {
  return svg.includes('href') && findStartTag(svg, (tag) => addressesOf(tag).length > 0) !== undefined
}

/** For an SVG in a file of its own, whose links were written as if on its page. `pageUrl` leads from the file to that. */
export function leadLinksFrom(pageUrl: string, svg: string): string {
  if (!svg.includes('href')) return svg
  const folderUrl = pageUrl.slice(0, pageUrl.lastIndexOf('/') + 1)
  const lead = (url: string) => (IS_WHOLE.test(url) ? '' : /^[#?]/.test(url) ? pageUrl : folderUrl) + url
  return editTags(svg, (tag) => {
    // Without a target, it would open inside the figure.
    for (const [name, url] of addressesOf(tag)) tag.setText(name, lead(url)).set('target', tag.get('target') ?? '_top')
  })
}

function addressesOf(tag: StartTag): [name: string, url: string][] {
  return (tag.name === 'a' ? ['href', 'xlink:href'] : []).flatMap((name) => {
    const url = tag.getText(name)
    return url === undefined ? [] : [[name, url]]
  })
}
