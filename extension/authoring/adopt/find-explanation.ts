import type { PlacedFigure } from '../content/figures-of'
import type { Item } from '../content/page-reading'
import { numbersOfItems } from './numbers-of-items'

/** A list or table, by its position on the page. */
export interface Explanation {
  block: number
  items: Item[]
}

/**
 * What explains a figure that has no hotspots. An anchor or an image can cut a list in pieces, so those lists count
 * too whose numbers go on from the one before.
 */
export function findExplanation({ tied, explained, candidates, reading }: PlacedFigure): Explanation[] {
  const [first = -1] = candidates
  if (tied.length > 0 || !explained) return []
  const pieces = candidates
    .filter((block) => block >= first)
    .sort((a, b) => a - b)
    .map((block) => ({ block, items: reading.blocks[block]?.items ?? [] }))
  let last = 0
  return pieces.filter(({ block, items }) => {
    const { numbers, isGuess } = numbersOfItems(items)
    const goesOn = block === first || (last > 0 && !isGuess && numbers[0]?.[0] === last + 1)
    if (goesOn && !isGuess) last = Math.max(0, ...numbers.flat())
    return goesOn
  })
}
