import { fold } from './fold'

/**
 * Folded text to look for. As it is, it matches a word or a part of an identifier, such as "pool" in `worker_pool_size`.
 * With `*` at its end it matches how one starts, and with `*` at both ends any stretch of text.
 */
export type Term = string

export interface Occurrence {
  start: number
  end: number
  /** It is no part of a longer word, identifier or name. */
  isWhole: boolean
}

export interface Match extends Occurrence {
  /** Which word of the query it answers. */
  word: number
}

/** A passage is about as long as an excerpt. */
const PASSAGE = 100

const SPACED_LETTER =
  /[^\P{L}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ー]|\p{M}/u
/** What makes a word a part of something longer, read up to it and on from it. */
const JOINED_BEFORE = /(?:[\p{L}\p{N}_]|[\p{L}\p{N}][.-]|\w::)$/u
const JOINED_AFTER = /^(?:[\p{L}\p{N}_+#]|(?:[.-]|::)[\p{L}\p{N}])/u

type Kind = 'upper' | 'lower' | 'digit' | 'other'

/** `plain` is `text` folded. */
export function findTerm(text: string, plain: string, term: Term): Occurrence[] {
  const sought = term.replace(/^\*|\*$/g, '')
  const found: Occurrence[] = []
  for (let start = sought ? plain.indexOf(sought) : -1; start >= 0; start = plain.indexOf(sought, start + 1)) {
    let end = start + sought.length
    if (!term.startsWith('*')) {
      if (!isBoundary(text, start) || !(term.endsWith('*') || isBoundary(text, end))) continue
      while (!isBoundary(text, end)) end++
    }
    const isJoined =
      JOINED_BEFORE.test(text.slice(Math.max(0, start - 3), start)) || JOINED_AFTER.test(text.slice(end, end + 3))
    found.push({ start, end, isWhole: !isJoined })
  }
  return found
}

/** In the order of `text`, and apart from each other. `terms` holds a list for each word of the query. */
export function findMatches(text: string, terms: readonly (readonly Term[])[]): Match[] {
  const plain = fold(text)
  const all = terms.flatMap((own, word) =>
    own.flatMap((term) => findTerm(text, plain, term).map((it) => ({ ...it, word }))),
  )
  let position = 0
  return all
    .sort((a, b) => a.start - b.start || b.end - a.end)
    .filter(({ start, end }) => start >= position && (position = end))
}

/** Of the first passage that answers the most words, and the most of them whole, the matches. */
export function bestPassage<Found extends Match>(matches: readonly Found[]): Found[] {
  const countWords = (some: Found[]) => new Set(some.map(({ word }) => word)).size
  let best: Found[] = []
  let bestScore = 0
  for (const [index, { start }] of matches.entries()) {
    const passage = matches.slice(index, index + PASSAGE).filter(({ end }, at) => at === 0 || end - start <= PASSAGE)
    const score = countWords(passage) * PASSAGE + countWords(passage.filter(({ isWhole }) => isWhole))
    if (score <= bestScore) continue
    best = passage
    bestScore = score
  }
  return best
}

/** A word starts or ends here, or a part of an identifier does, as in `fetchRawInvoice`, `XMLParser` or `utf8`. */
function isBoundary(text: string, position: number): boolean {
  const before = kindOf(text[position - 1])
  const after = kindOf(text[position])
  if (before === 'other' || after === 'other') return true
  if (before !== 'upper') return before !== after
  // The "s" of "URLs" starts no word.
  return after === 'digit' || (after === 'upper' && /^\p{Ll}{2}/u.test(text.slice(position + 1, position + 3)))
}

function kindOf(sign: string | undefined): Kind {
  if (sign === undefined) return 'other'
  if (sign >= 'a' && sign <= 'z') return 'lower'
  if (sign >= '0' && sign <= '9') return 'digit'
  if (sign < 'A' || !SPACED_LETTER.test(sign)) return 'other'
  return sign === sign.toLowerCase() ? 'lower' : 'upper'
}
