import { reveal } from './page/address'
import { bestPassage } from './search/find-matches'
import { markMatches, unmark } from './search/mark-matches'
import { MATCHES_PARAMETER } from './search/matches-parameter'

// Loaded by a page that a search result leads to.

const address = new URL(location.href)
const terms = (address.searchParams.get(MATCHES_PARAMETER) ?? '').split(' ').map((word) => word.split('|'))
// A reload, the way back or a shared link then shows the page as it is.
address.searchParams.delete(MATCHES_PARAMETER)
history.replaceState(history.state, '', address)

const marked = markMatches(document.querySelector('article.doc') ?? document.body, terms)
const section = document.querySelector(':target')
const candidates = marked.filter(({ element }) =>
  section ? section.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING : !element.closest('h1.page'),
)
const target = bestPassage(candidates)[0]?.element
// One who found a page by its title wants its start, and the browser goes to a section's heading by itself.
const isTitleEnough = terms.every((own, word) =>
  marked.some((match) => !own[0] || (match.word === word && match.element.closest('h1.page'))),
)
if (target && !section?.contains(target) && (section || !isTitleEnough)) {
  reveal(target)
  target.scrollIntoView({ block: 'center', inline: 'nearest', behavior: 'instant' })
}

document.addEventListener('keydown', ({ key }) => {
  if (key === 'Escape') for (const { elements } of marked.splice(0)) elements.forEach(unmark)
})
