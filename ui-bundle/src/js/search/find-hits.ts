import { findMatches } from './find-matches'
import type { IndexData, IndexedPage, Lunr } from './search-index'

export interface Hit {
  url: string
  hash?: string
  title: string
  /** The page that a section is on, and the component version if the site has several. */
  trail: string[]
  text: string
  /** For each word of the query, how the words start that it found here. */
  stems: string[][]
}

/** A page or section, by its reference in the index. */
interface Found {
  score: number
  stems: string[][]
}

const MAX_HITS = 20
/** Favours the component version that the reader is in. */
const HOME_BOOST = 1.5

/** `home` is the reader's component and version, with a slash between them. */
export function createFinder(
  lunr: Lunr,
  { index: serialized, store }: IndexData,
  home: string,
): (query: string) => Hit[] {
  if (!serialized || !store) return () => []
  const index = lunr.Index.load(serialized)
  const versions = store.componentVersions ?? {}

  // Terms are added one by one, since Lunr's query syntax would trip over `image::` or `a+b`.
  const search = (word: string) => {
    const results = index.query((query) => {
      query.term(word, { boost: 10 })
      query.term(word, { usePipeline: false, wildcard: lunr.Query.wildcard.TRAILING })
    })
    // Only a word that the site lacks is taken for a slip. The index lacks the commonest too.
    const isCommon = !(lunr.stopWordFilter(new lunr.Token(word, {})) as object | undefined)
    if (results.length > 0 || word.length < 5 || isCommon) return results
    return index.query((query) => {
      for (const usePipeline of [false, true]) query.term(word, { usePipeline, editDistance: 1 })
    })
  }

  return (query) => {
    const words = wordsOf(query)
    const found = new Map<string, Found>()
    for (const [position, word] of words.entries()) {
      for (const { ref, score, matchData } of search(word)) {
        const entry = found.get(ref) ?? { score: 0, stems: words.map(() => []) }
        entry.score += score
        entry.stems[position] = stemsOf(Object.keys(matchData.metadata))
        found.set(ref, entry)
      }
    }
    return [...found]
      .flatMap(([ref, { score, stems }]) => {
        const [pageId = '', sectionId] = ref.split('-')
        const page = store.documents[pageId]
        if (!page) return []
        const key = `${page.component}/${page.version}`
        const version = Object.keys(versions).length > 1 ? versions[key] : undefined
        const hit = sectionHit(page, sectionId, stems) ?? pageHit(page, stems, (id) => found.get(`${pageId}-${id}`))
        if (version) hit.trail.unshift(`${version.title} ${version.version && version.displayVersion}`)
        const answered = hit.stems.filter((own) => own.length > 0).length
        return [{ hit, answered, score: score * (key === home ? HOME_BOOST : 1) }]
      })
      .sort((a, b) => b.answered - a.answered || b.score - a.score)
      .slice(0, MAX_HITS)
      .map(({ hit }) => preferTyped(hit, words))
  }
}

function wordsOf(query: string): string[] {
  return query
    .toLowerCase()
    .split(/[\s*-]+/)
    .map((word) => word.replace(/^\p{P}+|\p{P}+$/gu, ''))
    .filter(Boolean)
}

/** The terms of the index, but for those that start like a shorter one. */
function stemsOf(terms: readonly string[]): string[] {
  // A stem such as "librari" is not how its word starts.
  const stems = [...new Set(terms.map((term) => term.replace(/(?<=...)i$/, '')))]
  return stems.filter((stem) => !stems.some((other) => other !== stem && stem.startsWith(other)))
}

/** "Generate" also finds "general", which is shown only by a page that lacks the word itself. */
function preferTyped(hit: Hit, words: readonly string[]): Hit {
  const isThere = (word = '') => findMatches(`${hit.title} ${hit.text}`, [[word]]).length > 0
  return {
    ...hit,
    stems: hit.stems.map((own, at) => (own.length > 0 && isThere(words[at]) ? words.slice(at, at + 1) : own)),
  }
}

function sectionHit({ url, title, titles }: IndexedPage, id: string | undefined, stems: string[][]): Hit | undefined {
  const section = titles.find((own) => String(own.id) === id)
  if (!section) return undefined
  const text = section.title === undefined ? '' : section.text
  return { url, hash: section.hash, title: section.title ?? section.text, trail: [title], text, stems }
}

/** The index keeps headings apart from a page's text. One that answers a word which the text lacks is put back. */
function pageHit(page: IndexedPage, ownStems: string[][], findSection: (id: number) => Found | undefined): Hit {
  const stems = [...ownStems]
  const texts = [page.text]
  for (const { id, title, text } of page.titles) {
    for (const [word, others] of findSection(id)?.stems.entries() ?? []) {
      if (others.length === 0 || stems[word]?.length) continue
      stems[word] = others
      texts.unshift(title === undefined ? text : `${title} ${text}`)
    }
  }
  return { url: page.url, title: page.title, trail: [], text: [...new Set(texts)].join(' … '), stems }
}
