import { Corpus, type Passage } from './corpus'
import type { Term } from './find-matches'
import { languageOf } from './language'
import { rankPages, type Answer } from './rank-pages'
import { readQuery } from './read-query'
import type { IndexData, Lunr } from './search-index'
import { keyOf, Versions, type ChosenPage } from './versions'

export interface Hit {
  url: string
  hash?: string
  title: string
  /** The component version if the site has several, and the page that a section is on. */
  trail: string[]
  text: string
  /** For each word of the query, what it found here. */
  terms: Term[][]
}

export interface Results {
  hits: Hit[]
  /** The names of the component versions to choose from, by their keys. Empty unless a hit is in several. */
  versions: Map<string, string>
}

/** `home` is the key of the component version to show where there is a choice. */
export type Find = (query: string, home: string) => Results

const MAX_HITS = 20

export function createFinder(lunr: Lunr, { index, store }: IndexData): Find {
  if (!index || !store) return () => ({ hits: [], versions: new Map() })
  const pages = Object.values(store.documents)
  const corpus = new Corpus(pages)
  const language = languageOf(lunr, index)
  const versions = new Versions(pages, store.componentVersions ?? {})
  const nameOf = (key: string) =>
    Object.values(versions.nameOf(key) ?? {})
      .filter(Boolean)
      .join(' ')

  return (query, home) => {
    const chosen = versions.choose(rankPages(readQuery(query, corpus, language), corpus), home).slice(0, MAX_HITS)
    const offered = new Set(
      chosen.flatMap(({ page, others }) => (others.length > 0 ? [page, ...others].map(keyOf) : [])),
    )
    const keys = Object.keys(store.componentVersions ?? {}).filter(
      (key) => offered.has(key) || (offered.size > 0 && key === home),
    )
    return {
      hits: chosen.map((entry) => hitOf(entry, nameOf(keyOf(entry.page)))),
      versions: new Map(keys.map((key) => [key, nameOf(key)])),
    }
  }
}

/** It leads to a section if that answers every word, and the page's title does not. */
function hitOf({ page, answers }: ChosenPage, version: string): Hit {
  const given = answers.filter((answer) => answer !== undefined)
  const terms = answers.map((answer) => answer?.terms ?? [])
  const trail = version ? [version] : []
  const passages = [...new Set(given.flatMap(({ found }) => found.map(({ passage }) => passage)))]
  const answersAll = (test: (passage: Passage) => boolean) => given.every((answer) => isIn(answer, test))
  const sections = answersAll(({ kind }) => kind === 'title') ? [] : passages.flatMap(({ section }) => section ?? [])
  const section =
    sections.find((own) => answersAll((it) => it.section === own && it.kind === 'heading')) ??
    sections.find((own) => answersAll((it) => it.section === own))
  if (section) {
    const text = passages.find((it) => it.section === section && it.kind === 'text')?.text ?? ''
    return { url: page.url, hash: section.hash, title: section.title, trail: [...trail, page.title], text, terms }
  }
  // A heading is put back if it answers a word that the text lacks.
  const isText = ({ kind }: Passage) => kind === 'text'
  const lacking = given.filter((answer) => !isIn(answer, (it) => isText(it) || it.kind === 'title'))
  const shown = new Set([...lacking.flatMap(({ found }) => found[0]?.passage ?? []), ...passages.filter(isText)])
  const text = Array.from(shown, (passage) => passage.text).join(' … ') || page.text
  return { url: page.url, title: page.title, trail, text, terms }
}

function isIn({ found }: Answer, test: (passage: Passage) => boolean): boolean {
  return found.some(({ passage }) => test(passage))
}
