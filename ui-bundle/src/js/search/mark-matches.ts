import { create } from '../page/create'
import { findMatches, type Match } from './find-matches'

const CLASS = 'search-match'
/** What a reader does not see as text of the page. */
const SKIPPED = 'script, style, title, button, object, math, .pagination, [aria-hidden=true], i.conum + b'

/** Marks the matches in the text of `article`, and each diagram that has one among its words. */
export function markMatches(article: Element, stems: string[][]): (Match & { element: Element })[] {
  const walker = document.createTreeWalker(article, NodeFilter.SHOW_ALL)
  const nodes: Node[] = []
  while (walker.nextNode()) nodes.push(walker.currentNode)

  let offset = 0
  return nodes.flatMap((node) => {
    const text = textOf(node)
    const from = offset
    offset += text.length
    // From the end, so that a cut leaves the earlier positions as they are.
    return findMatches(text, stems)
      .reverse()
      .map((match) => ({ ...match, start: from + match.start, end: from + match.end, element: mark(node, match) }))
      .reverse()
  })
}

export function unmark(element: Element): void {
  if (element.localName === 'mark') element.replaceWith(...element.childNodes)
  else element.classList.remove(CLASS)
}

function textOf(node: Node): string {
  if (node instanceof Text) return node.parentElement?.closest(SKIPPED) ? '' : node.data
  return node instanceof Element ? (node.getAttribute('data-words') ?? '') : ''
}

function mark(node: Node, { start, end }: Match): Element {
  const figure = node instanceof Element ? node : node.parentElement?.closest('svg:not(svg *)')
  figure?.classList.add(CLASS)
  if (figure) return figure
  const [range, element] = [new Range(), create('mark', { className: CLASS })]
  range.setStart(node, start)
  range.setEnd(node, end)
  range.surroundContents(element)
  return element
}
