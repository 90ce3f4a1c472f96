import { create } from '../page/create'
import { excerptOf } from './excerpt-of'
import type { Hit } from './find-hits'
import { findMatches } from './find-matches'
import { MATCHES_PARAMETER } from './matches-parameter'

export function renderHit(hit: Hit, siteRoot: string, id: string): HTMLAnchorElement {
  const { title, trail, text, terms } = hit
  return create(
    'a',
    { id, href: siteRoot + addressOf(hit), className: 'search-result-item', role: 'option', tabIndex: -1 },
    create('small', {}, trail.join(' › ')),
    create('strong', {}, ...withMarks(title, terms)),
    create('span', {}, ...withMarks(excerptOf(text, terms), terms)),
  )
}

function addressOf({ url, hash, terms }: Hit): string {
  const words = terms.map((own) => own.join('|')).join(' ')
  return `${url}?${new URLSearchParams({ [MATCHES_PARAMETER]: words })}${hash ? `#${hash}` : ''}`
}

function withMarks(text: string, terms: Hit['terms']): (Node | string)[] {
  const matches = findMatches(text, terms)
  const pieces = matches.flatMap(({ start, end }, index) => [
    text.slice(matches[index - 1]?.end, start),
    create('mark', {}, text.slice(start, end)),
  ])
  return [...pieces, text.slice(matches.at(-1)?.end)]
}
