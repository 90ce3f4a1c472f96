import type lunr from 'lunr'

// What @antora/lunr-extension writes to search-index.js.

export interface IndexedSection {
  id: number
  hash?: string
  /** With `index_by_heading` this is the heading and `text` the section's text. Otherwise `text` is the heading. */
  title?: string
  text: string
}

export interface IndexedPage {
  title: string
  text: string
  url: string
  component: string
  version: string
  titles: IndexedSection[]
  keyword?: string
}

export interface IndexedVersion {
  title: string
  version: string
  displayVersion: string
  prerelease?: boolean | string
}

export interface SerializedIndex {
  /** The names of its stemmers. */
  pipeline: string[]
}

export interface IndexData {
  index?: SerializedIndex
  store?: {
    documents: Record<string, IndexedPage>
    componentVersions?: Partial<Record<string, IndexedVersion>>
  }
}

export type Lunr = typeof lunr
