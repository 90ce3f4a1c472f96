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
  const pieceAt = (block: number) => ({ block, items: reading.blocks[block]?.items ?? [] })
  const pieces = [pieceAt(first)]
  const inOrder = candidates.toSorted((a, b) => a - b)
  // A list that ends at its image may have begun in earlier pieces.
  for (const piece of inOrder
    .filter((block) => block < first && explained === 'before')
    .map(pieceAt)
    .reverse())
    if (pieces[0] && goesOn(piece.items, pieces[0].items)) pieces.unshift(piece)
  for (const piece of inOrder.filter((block) => block > first).map(pieceAt))
    if (goesOn(pieces.at(-1)?.items ?? [], piece.items)) pieces.push(piece)
  return pieces
}

function goesOn(earlier: readonly Item[], later: readonly Item[]): boolean {
  const [one, next] = [numbersOfItems(earlier), numbersOfItems(later)]
  const last = Math.max(0, ...one.numbers.flat())
  return (
    !one.isGuess && !next.isGuess && one.alphabet === next.alphabet && last > 0 && next.numbers[0]?.[0] === last + 1
  )
}
