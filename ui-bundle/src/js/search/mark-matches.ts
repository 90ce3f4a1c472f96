import { create } from '../page/create'
import { findMatches, type Match, type Term } from './find-matches'

const CLASS = 'search-match'
/** What a reader does not see as text of the page. */
const SKIPPED = 'script, style, title, button, object, .pagination, [aria-hidden=true], i.conum + b, .hotspot-number'
/** These take no `mark` inside them. */
const FIGURES = 'svg:not(svg *), mjx-container'

/** A match with the elements that mark it. */
export type Marked = Match & { element: Element; elements: Element[] }

/** Marks the matches in the text of `article`, and each diagram or formula that has one among its words. */
export function markMatches(article: Element, terms: Term[][]): Marked[] {
  const walker = document.createTreeWalker(article, NodeFilter.SHOW_ALL)
  const pieces: { node: Node; start: number; end: number }[] = []
  // Highlighted code has one identifier in several nodes, so the text of all is searched as one.
  let text = ''
  while (walker.nextNode()) {
    const own = textOf(walker.currentNode)
    if (own) pieces.push({ node: walker.currentNode, start: text.length, end: text.length + own.length })
    text += own
  }

  const marked: Marked[] = []
  let last = pieces.length - 1
  // From the end, so that a cut leaves the earlier positions as they are.
  for (const match of findMatches(text, terms).reverse()) {
    while ((pieces[last]?.start ?? 0) >= match.end) last--
    const elements: Element[] = []
    for (let index = last, piece = pieces[last]; piece && piece.end > match.start; piece = pieces[--index]) {
      const { node, start, end } = piece
      elements.unshift(mark(node, Math.max(match.start, start) - start, Math.min(match.end, end) - start))
    }
    if (elements[0]) marked.push({ ...match, element: elements[0], elements })
  }
  return marked.reverse()
}

export function unmark(element: Element): void {
  if (element.localName === 'mark') element.replaceWith(...element.childNodes)
  else element.classList.remove(CLASS)
}

function textOf(node: Node): string {
  if (node instanceof Element) {
    const words = node.getAttribute('data-words')
    return words === null && node.matches('text, tspan[x], br') ? ' ' : words === null ? '' : ` ${words} `
  }
  if (!(node instanceof Text) || node.parentElement?.closest(SKIPPED)) return ''
  // An accent that follows its letter would shift the positions.
  if (node.data !== node.data.normalize()) node.data = node.data.normalize()
  return node.data
}

function mark(node: Node, start: number, end: number): Element {
  const around = node instanceof Element ? node : node.parentElement
  const figure = around?.closest(FIGURES) ?? (node instanceof Element ? node : undefined)
  figure?.classList.add(CLASS)
  if (figure) return figure
  const range = new Range()
  const element = create('mark', { className: CLASS })
  range.setStart(node, start)
  range.setEnd(node, end)
  range.surroundContents(element)
  return element
}
