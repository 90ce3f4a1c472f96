import type { Element } from '@xmldom/xmldom'

// xmldom's own lists are live, and making one takes several times as long as the walk itself.

export function childrenOf(parent: Element): Element[] {
  const children: Element[] = []
  for (let node = parent.firstChild; node; node = node.nextSibling)
    if (node.nodeType === node.ELEMENT_NODE) children.push(node as Element)
  return children
}

/** It and all the elements in it, in the order of the source. With a `name`, only those that have it. */
export function elementsOf(root: Element, name?: string): Element[] {
  const found: Element[] = []
  const waiting = [root]
  for (let element; (element = waiting.pop());) {
    if (name === undefined || element.tagName === name) found.push(element)
    for (let node = element.lastChild; node; node = node.previousSibling)
      if (node.nodeType === node.ELEMENT_NODE) waiting.push(node as Element)
  }
  return found
}
