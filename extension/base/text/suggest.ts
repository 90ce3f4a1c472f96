import { distance } from 'fastest-levenshtein'

const MAX_LISTED = 12

/** The candidate that `typed` is most likely a slip for. */
export function nearest(typed: string, candidates: readonly string[]): string | undefined {
  let best: string | undefined
  let bestDistance = Math.max(2, Math.floor(typed.length / 2)) + 1
  for (const candidate of candidates) {
    const candidateDistance = distance(typed.toLowerCase(), candidate.toLowerCase())
    if (candidateDistance < bestDistance) [best, bestDistance] = [candidate, candidateDistance]
  }
  return best
}

/** The end of a message about an unknown word: `; did you mean "save"? Known names: logo, save`. */
export function suggest(typed: string, candidates: readonly string[], plural: string): string {
  if (candidates.length === 0) return ''
  const guess = nearest(typed, candidates)
  const listed = candidates.toSorted().slice(0, MAX_LISTED).join(', ')
  const more = candidates.length > MAX_LISTED ? ` and ${candidates.length - MAX_LISTED} more` : ''
  return `${guess === undefined ? '.' : `; did you mean "${guess}"?`} Known ${plural}: ${listed}${more}`
}
