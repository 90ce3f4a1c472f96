import { Random } from './random'

export interface StoredPage {
  url: string
  title: string
  text: string
  titles: { text: string }[]
}

export interface Query {
  kind: string
  text: string
  /** Of the page that it was drawn from. */
  url: string
}

const OF_EACH_KIND = 20
/** A word that more pages have could not be expected to find one of them. */
const MAX_PAGES = 8

const WORD = /\b\p{L}{7,}\b/gu
const IDENTIFIER = /\b[a-z]\w*(?:[._-][a-z]\w+|[a-z][A-Z]\w+)+\b/g

/** Each gives the queries that a page offers. */
const KINDS: Record<string, (page: StoredPage) => string[]> = {
  'a word': ({ text }) => text.match(WORD) ?? [],
  'half a word': ({ text }) => (text.match(WORD) ?? []).map((word) => word.slice(0, Math.ceil(word.length * 0.7))),
  'an identifier': ({ text }) => text.match(IDENTIFIER) ?? [],
  'a part of one': ({ text }) =>
    (text.match(IDENTIFIER) ?? []).flatMap((name) =>
      name.split(/[._-]|(?=[A-Z])/).filter((part, at) => at > 0 && part.length > 3),
    ),
  'a title or phrase': ({ title, titles, text }) => [
    title,
    ...titles.map((section) => section.text),
    ...(text.match(/\b\p{L}{4,} \p{L}{2,} \p{L}{4,}\b/gu) ?? []).slice(0, titles.length + 1),
  ],
}

/** The same queries for the same pages. */
export function drawQueries(pages: readonly StoredPage[]): Query[] {
  const random = new Random(0)
  const texts = pages.map(({ title, titles, text }) =>
    [title, ...titles.map((it) => it.text), text].join(' ').toLowerCase(),
  )
  const isRare = (query: string) => texts.filter((text) => text.includes(query.toLowerCase())).length <= MAX_PAGES
  return Object.entries(KINDS).flatMap(([kind, offeredBy]) => {
    const queries: Query[] = []
    for (let tries = 0; queries.length < OF_EACH_KIND && tries < 100 * OF_EACH_KIND; tries++) {
      const page = random.pick(...pages)
      const [text] = random.shuffle(offeredBy(page))
      if (text && isRare(text) && !queries.some((query) => query.text === text))
        queries.push({ kind, text, url: page.url })
    }
    return queries
  })
}
