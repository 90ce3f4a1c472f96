import { readFence, type Mark } from '../../../base/html/marks'
import { tokensOf, type Token } from '../../../base/html/tokenize'

/** Takes the fences that hold nothing, and that `wants`, off the front of an item's text. Its anchor may come first. */
export function takeEmptyFences(html: string, wants: (mark: Mark) => boolean): { marks: Mark[]; html: string } {
  const tokens = tokensOf(html)
  const [first, second] = tokens
  const hasAnchor = first?.kind === 'start' && first.name === 'a' && second?.kind === 'end'
  const marks: Mark[] = []
  let index = hasAnchor ? 2 : 0
  let end = 0
  for (; ; index += 2) {
    if (isBlank(tokens[index])) index++
    const mark = readFence(tokens[index])?.mark
    if (mark === undefined || readFence(tokens[index + 1])?.mark !== mark || !wants(mark)) break
    marks.push(mark)
    end = tokens[index + 1]?.end ?? end
  }
  if (marks.length === 0) return { marks, html }
  return { marks, html: html.slice(0, hasAnchor ? second.end : 0) + html.slice(end).trimStart() }
}

function isBlank(token: Token | undefined): boolean {
  return token?.kind === 'text' && token.content.trim() === ''
}
