export interface Match {
  start: number
  end: number
  /** Which word of the query it answers. */
  word: number
}

/** A passage is about as long as an excerpt. */
const PASSAGE = 100

/** Where `text` has a word that starts with one of the stems. `stems` holds a list for each word of the query. */
export function findMatches(text: string, stems: readonly (readonly string[])[]): Match[] {
  const groups = stems.map((own) => `(${own.filter(Boolean).map(patternOf).join('|') || '(?!)'})`)
  return Array.from(text.matchAll(new RegExp(groups.join('|') || '(?!)', 'giu')), (found) => ({
    start: found.index,
    end: found.index + found[0].length,
    word: found.slice(1).findIndex(Boolean),
  }))
}

/** Of the first passage that answers the most words, the matches. */
export function bestPassage<Found extends Match>(matches: readonly Found[]): Found[] {
  let [best, mostWords]: [Found[], number] = [[], 0]
  for (const [index, { start }] of matches.entries()) {
    const passage = matches.slice(index, index + PASSAGE).filter(({ end }, at) => at === 0 || end - start <= PASSAGE)
    const words = new Set(passage.map(({ word }) => word)).size
    if (words > mostWords) [best, mostWords] = [passage, words]
  }
  return best
}

function patternOf(stem: string): string {
  const escaped = stem.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
  // Some scripts put no space between words.
  const letter = String.raw`[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{M}]`
  return `(?<!${letter})${escaped}${letter}*`
}
