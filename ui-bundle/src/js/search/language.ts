import { fold } from './fold'
import type { Lunr, SerializedIndex } from './search-index'

/** What Lunr knows of the site's languages, and of its words. */
export interface Language {
  /** Folded. */
  stemOf(word: string): string
  isCommon(word: string): boolean
  /** How the words start that differ from this one by a letter. */
  nearTo(word: string): string[]
}

export function languageOf(lunr: Lunr, serialized: SerializedIndex): Language {
  const stemmers = lunr.Pipeline.load(serialized.pipeline)
  // It takes long to load, and only a slip needs it.
  let index: lunr.Index | undefined
  return {
    stemOf: (word) => fold(stemmers.runString(word)[0] ?? word),
    isCommon: (word) => !(lunr.stopWordFilter(new lunr.Token(word, {})) as object | undefined),
    nearTo(word) {
      const results = (index ??= lunr.Index.load(serialized)).query((query) => {
        for (const usePipeline of [false, true]) query.term(word, { usePipeline, editDistance: 1 })
      })
      const stems = results.flatMap(({ matchData }) => Object.keys(matchData.metadata))
      // A stem such as "librari" is not how its word starts.
      return [...new Set(stems.map((stem) => stem.replace(/(?<=...)i$/, '')))]
    },
  }
}
