import { create } from '../page/create'
import type { Hit } from './find-hits'

const SNIPPET_LENGTH = 140
const SNIPPET_LEAD = 40

export function renderHit({ url, title, trail, text, terms }: Hit, siteRoot: string, id: string): HTMLAnchorElement {
  // A stem such as "librari" is not how its word starts.
  const stems = terms.map((term) => term.replace(/(?<=...)i$/, '').replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
  const pattern = new RegExp(`((?<![a-z])(?:${stems.join('|')})[a-z]*)`, 'i')
  const emphasize = (plain: string) =>
    plain.split(pattern).map((piece, index) => (index % 2 ? create('mark', {}, piece) : piece))
  return create(
    'a',
    { id, href: siteRoot + url, className: 'search-result-item', role: 'option', tabIndex: -1 },
    create('small', {}, trail.join(' › ')),
    create('strong', {}, ...emphasize(title)),
    create('span', {}, ...emphasize(snippetOf(text, pattern))),
  )
}

function snippetOf(text: string, pattern: RegExp): string {
  const found = text.search(pattern)
  const start = found > SNIPPET_LEAD ? Math.min(found, text.indexOf(' ', found - SNIPPET_LEAD) + 1 || found) : 0
  const end = start + SNIPPET_LENGTH
  return (start > 0 ? '…' : '') + text.slice(start, end) + (end < text.length ? '…' : '')
}
