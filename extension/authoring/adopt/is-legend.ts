import type { Item } from '../content/page-reading'

/** Whether at least half of the items start with the control that they explain. Steps start with what to do, and are no legend. */
export function isLegend(items: readonly Item[]): boolean {
  const leading = items.filter((item) => leadingControlOf(item) !== undefined)
  return leading.length > 0 && 2 * leading.length >= items.length
}

export function leadingControlOf({ text, controls: [first] }: Item): string | undefined {
  const start = text.replace(/^[^\p{L}]*(?:the\s)?/iu, '')
  return first !== undefined && (start.startsWith(first) || text.startsWith(first)) ? first : undefined
}
