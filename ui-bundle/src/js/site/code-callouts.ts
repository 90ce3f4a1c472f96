import { create } from '../page/create'
import { trackPointing } from '../page/pointing'

/** Ties each item of a callout list to its lines in the listings before it, so that either lights the other. */
export function linkCallouts(): void {
  // Cutting a painted text node counts as a layout shift, though nothing moves. Cutting a copy does not.
  for (const pre of document.querySelectorAll('.doc pre:has(.conum)')) pre.replaceWith(pre.cloneNode(true))
  let waiting: Element[] = []
  let listCount = 0
  for (const element of document.querySelectorAll('.doc pre .conum, .doc .colist')) {
    if (element.matches('.conum')) {
      waiting.push(element)
      continue
    }
    listCount++
    const items = element.querySelectorAll<HTMLElement>(':scope > table > tbody > tr, :scope > ol > li')
    for (const [index, item] of items.entries()) {
      const callouts = waiting.filter((callout) => numberOf(callout) === index + 1)
      if (callouts.length === 0 || item.matches('.hotspot-trigger')) continue
      item.tabIndex = 0
      for (const part of [item, ...callouts.map(wrapLine)]) part.dataset.callout = `${listCount}-${index + 1}`
    }
    waiting = []
  }
  if (listCount > 0) trackPointing('data-callout')
}

function numberOf(callout: Element): number {
  return Number(callout.getAttribute('data-value') ?? callout.textContent.replace(/\D/g, ''))
}

/** A line with two callouts gets two wrappers, one inside the other. */
function wrapLine(callout: Element): HTMLElement {
  const block = callout.closest<HTMLElement>('.code-line, pre > code, pre')
  if (!block || block.matches('.code-line:not([data-callout])')) return block ?? (callout as HTMLElement)
  const range = new Range()
  range.selectNodeContents(block)
  const texts = document.createTreeWalker(block, NodeFilter.SHOW_TEXT)
  for (let text = texts.nextNode(); text instanceof Text; text = texts.nextNode()) {
    if (!text.data.includes('\n')) continue
    if (callout.compareDocumentPosition(text) & Node.DOCUMENT_POSITION_PRECEDING) {
      range.setStart(text, text.data.lastIndexOf('\n') + 1)
    } else {
      range.setEnd(text, text.data.indexOf('\n'))
      break
    }
  }
  const line = create('span', { className: 'code-line' }, range.extractContents())
  range.insertNode(line)
  return line
}
