import type { Corpus, Found, Passage } from './corpus'
import type { Term } from './find-matches'
import type { Word } from './read-query'
import type { IndexedPage } from './search-index'

/** How a page answers one word of a query. */
export interface Answer {
  /** The best kind of term that it has, and where. */
  terms: Term[]
  found: Found[]
  /** 1 for the word itself, and less for the others. */
  quality: number
}

export interface RankedPage {
  page: IndexedPage
  /** One for each word. */
  answers: (Answer | undefined)[]
  /** Compared in turn: how many words it answers, how exactly, and how well. */
  rank: number[]
}

const QUALITY = { exact: 1, forms: 0.5, loose: 0.4 }
/** What one occurrence counts, by where it stands. In the text, a part of an identifier counts less than a word. */
const WEIGHT: Record<Passage['kind'], number> = { title: 12, keywords: 6, heading: 4, text: 1 }
const PART_WEIGHT = 0.5
/** Of BM25: how soon further occurrences add little, and how much a long page is held against itself. */
const SATURATION = 2
const LENGTH_EFFECT = 0.75
/** In characters. Words this near each other are a phrase. */
const MAX_GAP = 3

/** The pages that answer any word, from the best. */
export function rankPages(words: readonly Word[], corpus: Corpus): RankedPage[] {
  const byWord = words.map((word) => answersTo(word, corpus))
  const pages = new Set(byWord.flatMap((answers, index) => (words[index]?.isFiller ? [] : [...answers.keys()])))
  const average = [...corpus.lengths.values()].reduce((sum, length) => sum + length, 0) / corpus.lengths.size
  const ranked = Array.from(pages, (page): RankedPage => {
    const all = byWord.map((answers) => answers.get(page))
    const answers = all.map((answer, index) => (words[index]?.isFiller ? undefined : answer))
    const length = 1 - LENGTH_EFFECT + (LENGTH_EFFECT * (corpus.lengths.get(page) ?? 0)) / average
    const rarity = (index: number) => Math.log(1 + corpus.lengths.size / (byWord[index]?.size ?? 1))
    const score = sumOf(answers, (answer, index) => rarity(index) * strengthOf(answer, length))
    const phrases = sumOf(all, (answer, index) => Number(isPhrase(answer, all[index + 1])))
    const exactness = phrases + sumOf(answers, (answer) => Number(isExact(answer)))
    return { page, answers, rank: [sumOf(answers, () => 1), exactness, score * titleBonus(answers)] }
  })
  return ranked.sort((a, b) => compareRanks(a.rank, b.rank))
}

/** Below 0 if the first is the better. */
export function compareRanks(a: readonly number[], b: readonly number[]): number {
  return a.map((own, index) => (b[index] ?? 0) - own).find(Boolean) ?? 0
}

function answersTo({ exact, forms, loose }: Word, corpus: Corpus): Map<IndexedPage, Answer> {
  const answers = new Map<IndexedPage, Answer>()
  const kinds = [
    { terms: [exact], quality: QUALITY.exact },
    { terms: forms, quality: QUALITY.forms },
    { terms: loose, quality: QUALITY.loose },
  ]
  for (const { terms, quality } of kinds)
    for (const term of terms)
      for (const found of corpus.find(term)) {
        const answer = answers.get(found.passage.page) ?? { terms: [], found: [], quality }
        answers.set(found.passage.page, answer)
        if (answer.quality !== quality) continue
        answer.found.push(found)
        if (!answer.terms.includes(term)) answer.terms.push(term)
      }
  return answers
}

/** A title that starts with what is typed so far is as good as the word itself. */
function isExact({ quality, found }: Answer): boolean {
  return (
    quality === QUALITY.exact || (quality === QUALITY.loose && found.some(({ passage }) => passage.kind === 'title'))
  )
}

function strengthOf({ found, quality }: Answer, length: number): number {
  const count = sumOf(found, ({ passage: { kind }, occurrences }) => {
    const own = WEIGHT[kind] * sumOf(occurrences, ({ isWhole }) => (isWhole ? 1 : PART_WEIGHT))
    return kind === 'text' ? own / length : own
  })
  return (quality * count) / (count + SATURATION)
}

/** From 1 to 2, by how much of the page's title the words are. */
function titleBonus(answers: readonly (Answer | undefined)[]): number {
  const share = sumOf(answers, ({ found }) => {
    const { passage, occurrences: [first] = [] } = found.find((it) => it.passage.kind === 'title') ?? {}
    return passage && first ? (first.end - first.start + 1) / (passage.text.length + 1) : 0
  })
  return 1 + Math.min(1, share)
}

function isPhrase(first: Answer, second: Answer | undefined): boolean {
  return first.found.some(({ passage, occurrences }) => {
    const starts = new Set(
      second?.found.filter((it) => it.passage === passage).flatMap((it) => it.occurrences.map(({ start }) => start)),
    )
    const gaps = Array.from({ length: MAX_GAP + 1 }, (_, gap) => gap)
    return starts.size > 0 && occurrences.some(({ end }) => gaps.some((gap) => starts.has(end + gap)))
  })
}

function sumOf<Item>(items: readonly (Item | undefined)[], valueOf: (item: Item, index: number) => number): number {
  return items.reduce((sum: number, item, index) => sum + (item === undefined ? 0 : valueOf(item, index)), 0)
}
