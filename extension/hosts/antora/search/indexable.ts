import { escapeText } from '../../../base/html/escape'
import { childElements, findAncestor, Markup, type Element } from '../../../base/html/markup'
import { wordsOf } from '../../../base/html/svg-labels'

const NUMBER_CLASSES = ['hotspot-marker', 'hotspot-repeat', 'hotspot-number']
/** A page with none of these words has nothing to change. */
const SIGNS = ['hotspot-', 'conum', 'data-words', 'svg']

/** A page as a search index should read it: with the words of diagrams, and without the numbers of markers and callouts. */
export function indexable(html: string): string {
  if (!SIGNS.some((sign) => html.includes(sign))) return html
  const page = new Markup(html)
  for (const element of page.elements) {
    const { name, tag } = element
    const words = name === 'img' || name === 'object' ? tag.getText('data-words') : undefined
    if (words) page.insert(element.start, ` ${escapeText(words)} `)
    else if (name === 'text') page.replace(element, ` ${escapeText(wordsOf(element))} `)
    else if (name === 'title' && findAncestor(element, (other) => other.name === 'svg')) page.replace(element, ' ')
    else if (isNumber(element)) page.replace(element, '')
  }
  return page.toString()
}

function isNumber(element: Element): boolean {
  if (element.name === 'span') return NUMBER_CLASSES.some((className) => element.tag.hasClass(className))
  if (element.name !== 'b' || !element.parent) return false
  // A callout is an icon, and then its number in bold.
  return childElements(element.parent).some(({ end, tag }) => end === element.start && tag.hasClass('conum'))
}
