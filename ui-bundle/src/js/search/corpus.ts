import { findTerm, type Occurrence, type Term } from './find-matches'
import { fold } from './fold'
import type { IndexedPage } from './search-index'

/** A stretch of a page that is searched by itself. */
export interface Passage {
  page: IndexedPage
  kind: 'title' | 'heading' | 'text' | 'keywords'
  text: string
  plain: string
  /** The section that it heads, or is the text of. */
  section?: { title: string; hash?: string }
}

export interface Found {
  passage: Passage
  occurrences: Occurrence[]
}

/** The terms of so many key presses are remembered. */
const MAX_REMEMBERED = 100

/**
 * The text of every page. Lunr's own index has lost what technical readers look for: the parts of identifiers, signs as
 * in "C++", and a last letter with an accent. Its file also holds each page's text, so that is searched.
 */
export class Corpus {
  private readonly passages: Passage[]
  private readonly remembered = new Map<Term, Found[]>()
  /** In characters. */
  readonly lengths = new Map<IndexedPage, number>()

  constructor(pages: readonly IndexedPage[]) {
    this.passages = pages.flatMap(passagesOf)
    for (const { page, text } of this.passages) this.lengths.set(page, (this.lengths.get(page) ?? 0) + text.length)
  }

  find(term: Term): Found[] {
    const found =
      this.remembered.get(term) ??
      this.passages.flatMap((passage) => {
        const occurrences = findTerm(passage.text, passage.plain, term)
        return occurrences.length > 0 ? { passage, occurrences } : []
      })
    if (this.remembered.size >= MAX_REMEMBERED) this.remembered.clear()
    this.remembered.set(term, found)
    return found
  }

  has(term: Term): boolean {
    return this.find(term).length > 0
  }
}

function passagesOf(page: IndexedPage): Passage[] {
  const passage = (kind: Passage['kind'], typed: unknown, section?: Passage['section']) => {
    const text = typeof typed === 'string' ? typed.normalize() : ''
    return text ? [{ page, kind, text, plain: fold(text), section }] : []
  }
  return [
    ...passage('title', page.title),
    ...passage('keywords', page.keyword),
    ...passage('text', page.text),
    ...page.titles.flatMap(({ title, text, hash }) => {
      const section = { title: title ?? text, hash }
      return [
        ...passage('heading', section.title, section),
        ...passage('text', title === undefined ? '' : text, section),
      ]
    }),
  ]
}
