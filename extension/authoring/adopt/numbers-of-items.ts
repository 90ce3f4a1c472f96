import type { Item } from '../content/page-reading'

/** As in "1 - Tool bar", "(1) Tool bar" and "1 · Tool bar", which is how a term reads with its description. */
const LEADING = /^[([<]?(\d{1,2})(?:[)\]>.:]\s|\s[-–—·:]\s|[)\]>]?$)/
/** As in "Press Save (3)". */
const MENTIONED = /(?<![\p{L}\p{N}])[([](\d{1,2})[)\]]/gu

/**
 * The painted numbers that each item would be about: those that the items name, or else those that they show.
 * Bullets that do neither go by their order, which is a guess.
 */
export function numbersOfItems(items: readonly Item[]): { numbers: number[][]; isGuess: boolean } {
  const shown = items.map(({ numbering }) => numbering?.list.numbers?.[numbering.index] ?? '')
  const named = items.map(({ text }) => {
    const leading = LEADING.exec(text)
    return leading
      ? [Number(leading[1])]
      : [...new Set(Array.from(text.matchAll(MENTIONED), ([, number]) => Number(number)))]
  })
  const naming = named.filter((own) => own.length > 0).length
  // Each of a numbered list's items may mention another one.
  const isNamed = shown.some(Boolean) ? 2 * naming > items.length : naming > 0
  if (isNamed) return { numbers: named, isGuess: false }
  if (shown.some(Boolean))
    return { numbers: shown.map((number) => (/^\d+$/.test(number) ? [Number(number)] : [])), isGuess: false }
  return { numbers: items.map((_, index) => [index + 1]), isGuess: true }
}
