import type { IndexData, Lunr } from './search-index'

export interface Hit {
  url: string
  title: string
  /** The page that a section is on, and the component version if the site has several. */
  trail: string[]
  text: string
  /** As the index has them, so stemmed. */
  terms: string[]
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
  const search = (word: string) =>
    index.query((query) => {
      query.term(word, { boost: 10 })
      query.term(word, { usePipeline: false, wildcard: lunr.Query.wildcard.TRAILING })
      if (word.length > 4) query.term(word, { usePipeline: false, editDistance: 1, boost: 0.2 })
    })

  return (query) => {
    const words = query
      .toLowerCase()
      .split(/[\s*-]+/)
      .map((word) => word.replace(/^\p{P}+|\p{P}+$/gu, ''))
      .filter(Boolean)
    const matches = new Map<string, { words: number; score: number; terms: string[] }>()
    for (const { ref, score, matchData } of words.flatMap(search)) {
      const { words = 0, score: sum = 0, terms = [] } = matches.get(ref) ?? {}
      matches.set(ref, { words: words + 1, score: sum + score, terms: [...terms, ...Object.keys(matchData.metadata)] })
    }
    return [...matches]
      .flatMap(([ref, { words, score, terms }]) => {
        const [pageId = '', sectionId] = ref.split('-')
        const page = store.documents[pageId]
        if (!page) return []
        const key = `${page.component}/${page.version}`
        const version = Object.keys(versions).length > 1 ? versions[key] : undefined
        const section = page.titles.find(({ id }) => String(id) === sectionId)
        const hit: Hit = {
          url: page.url + (section?.hash ? `#${section.hash}` : ''),
          title: section ? (section.title ?? section.text) : page.title,
          trail: [
            version ? `${version.title} ${version.version && version.displayVersion}` : '',
            section ? page.title : '',
          ].filter(Boolean),
          text: section ? (section.title === undefined ? '' : section.text) : page.text,
          terms,
        }
        return [{ hit, words, score: score * (key === home ? HOME_BOOST : 1) }]
      })
      .sort((a, b) => b.words - a.words || b.score - a.score)
      .slice(0, MAX_HITS)
      .map(({ hit }) => hit)
  }
}
