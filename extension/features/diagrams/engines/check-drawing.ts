import type { Element } from '@xmldom/xmldom'
import { elementsOf } from '../../../base/html/xml-elements'
import { MAX_ELEMENTS } from '../../../regions/parts/read-geometry'

const PLACES = ['transform', 'viewBox', 'x', 'y', 'x1', 'x2', 'y1', 'y2', 'width', 'height', 'd', 'points']

/** Why a drawing cannot be published, if it cannot. */
export function whyUnfit(root: Element): string | undefined {
  const elements = elementsOf(root)
  // The build reads it again, outside the limit of memory.
  if (elements.length > MAX_ELEMENTS)
    return `it has over ${MAX_ELEMENTS.toLocaleString('en')} elements; make it smaller`
  const isEndless = (element: Element) => PLACES.some((name) => element.getAttribute(name)?.includes('Infinity'))
  return elements.some(isEndless)
    ? 'a number in it puts a part endlessly far away; look for one that is huge, zero or missing'
    : undefined
}
