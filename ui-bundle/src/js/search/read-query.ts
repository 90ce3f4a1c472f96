import type { Corpus } from './corpus'
import type { Term } from './find-matches'
import { fold } from './fold'
import type { Language } from './language'

/** One word of a query, and what answers it, from the best to the worst. */
export interface Word {
  exact: Term
  /** Other forms of it that the site has, such as "closing" for "close". */
  forms: Term[]
  /** Words that start with it, or else that hold it or differ by a letter. */
  loose: Term[]
  /** It is a word such as "the", which counts only within a phrase. */
  isFiller: boolean
}

const MAX_WORDS = 12
/** In characters: for the start of a word, for a stretch inside one, and for a word with a slip. */
const MIN_LENGTH = { start: 2, inside: 3, slip: 5 }
/** The signs of a sentence, which are no part of a name. */
const PUNCTUATION = /^["'“„«¿¡*,;]+|["'”“»*,;!?.…]+$/g

export function readQuery(query: string, corpus: Corpus, language: Language): Word[] {
  const typed = query
    .normalize()
    .split(/[\s|]+/)
    .map((word) => word.replace(PUNCTUATION, '').toLowerCase())
    .filter(Boolean)
    .flatMap((word) => (corpus.has(`*${fold(word)}*`) ? word : (word.match(/[\p{L}\p{M}\p{N}]+[+#]*/gu) ?? [])))
    .slice(0, MAX_WORDS)
  const words = typed.map((word, index) => readWord(word, index === typed.length - 1, corpus, language))
  return words.every(({ isFiller }) => isFiller) ? words.map((word) => ({ ...word, isFiller: false })) : words
}

/** Only the last word is still being typed. */
function readWord(word: string, isLast: boolean, corpus: Corpus, language: Language): Word {
  const exact = fold(word)
  const isFiller = language.isCommon(word)
  const forms = isFiller ? [] : formsOf(word, corpus, language)
  const isKnown = forms.length > 0 || corpus.has(exact)
  const start = word.length >= MIN_LENGTH.start && (isLast || !isKnown) && corpus.has(`${exact}*`) ? [`${exact}*`] : []
  if (isKnown || start.length > 0 || isFiller) return { exact, forms, loose: start, isFiller }
  const inside = `*${exact}*`
  if (word.length >= MIN_LENGTH.inside && corpus.has(inside)) return { exact, forms, loose: [inside], isFiller }
  const near = word.length >= MIN_LENGTH.slip ? language.nearTo(word) : []
  return { exact, forms, loose: near.map((stem) => `${fold(stem)}*`), isFiller }
}

function formsOf(word: string, corpus: Corpus, language: Language): Term[] {
  const exact = fold(word)
  const stem = language.stemOf(word)
  let shared = 0
  while (shared < stem.length && stem[shared] === exact[shared]) shared++
  // The stem of "libraries" is "librari", and that of "close" has an "e" which "closing" lacks.
  const root = exact.slice(0, shared).replace(/(?<=...)[eiy]$/, '')
  if (root.length < MIN_LENGTH.inside || /\P{L}/u.test(word)) return []
  const candidates = new Set<string>()
  for (const { passage, occurrences } of corpus.find(`${root}*`))
    for (const { start, end } of occurrences) candidates.add(passage.text.slice(start, end).toLowerCase())
  const forms = [...candidates].filter((candidate) => language.stemOf(candidate) === stem).map(fold)
  return [...new Set(forms)].filter((form) => form !== exact)
}
