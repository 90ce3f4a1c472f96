import { bestPassage, findMatches, type Term } from './find-matches'

const LENGTH = 150
const LEAD = 40

/** The best passage of `text`, and a few words around each word of the query that it lacks. */
export function excerptOf(text: string, terms: readonly (readonly Term[])[]): string {
  const matches = findMatches(text, terms)
  const passage = bestPassage(matches)
  const others = terms
    .flatMap((_, word) => matches.find((match) => match.word === word) ?? [])
    .filter(({ word }) => !passage.some((match) => match.word === word))
  const reach = others.length > 0 ? LEAD : LENGTH - LEAD
  const { start = 0 } = passage[0] ?? {}
  const spans = [{ start, end: Math.max(start + reach, passage.at(-1)?.end ?? 0) }, ...others]
    .sort((a, b) => a.start - b.start)
    .map((span) => ({ start: wordStart(text, span.start), end: wordEnd(text, span.end) }))

  let [excerpt, end] = ['', 0]
  for (const span of spans) {
    excerpt += (span.start > end ? ' … ' : '') + text.slice(Math.max(span.start, end), span.end)
    end = Math.max(end, span.end)
  }
  return (end < text.length ? `${excerpt} …` : excerpt).trim()
}

function wordStart(text: string, position: number): number {
  return position > LEAD ? Math.min(position, text.indexOf(' ', position - LEAD) + 1 || position) : 0
}

function wordEnd(text: string, position: number): number {
  return position + LEAD / 2 < text.length
    ? Math.max(position, text.lastIndexOf(' ', position + LEAD / 2))
    : text.length
}
