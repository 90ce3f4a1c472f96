import type { Token } from './tokenize'

// Conversion is synchronous, and a figure may depend on what follows it. So processors only fence HTML with
// comments, and the fenced HTML is rewritten once the whole page is known. Unrewritten, it is still a valid page.

// A fence is found by its exact text and not by the tokenizer, since Asciidoctor may copy one into an attribute.
const FENCE = /<!--(\/?)figures:(\d+)-->/g
const FENCE_COMMENT = /^(\/?)figures:(\d+)$/

/** Identifies a stretch of a page's HTML that is rewritten after conversion. */
export type Mark = number

/** `occurrence` counts from 0: Asciidoctor repeats a title in cross references to it. */
export type Rewrite = (html: string, occurrence: number) => string

export type Rewrites = ReadonlyMap<Mark, Rewrite>

export function fence(mark: Mark, html: string): string {
  return `<!--figures:${mark}-->${html}<!--/figures:${mark}-->`
}

/** Undefined for any other token. */
export function readFence(token: Token | undefined): { mark: Mark; opens: boolean } | undefined {
  const match = token?.kind === 'comment' ? FENCE_COMMENT.exec(token.content) : null
  return match ? { mark: Number(match[2]), opens: !match[1] } : undefined
}

export function findMarks(html: string): Set<Mark> {
  return new Set(Array.from(html.matchAll(FENCE), (match) => Number(match[2])))
}

/** Removes every fence, passing what it held through each of `stages` in turn, innermost fence first. */
export function rewriteMarks(html: string, stages: readonly Rewrites[]): string {
  const occurrences = new Map<Mark, number>()
  const enclosing: { mark: Mark; before: string }[] = []
  let output = ''
  let position = 0
  for (const match of html.matchAll(FENCE)) {
    const mark = Number(match[2])
    output += html.slice(position, match.index)
    position = match.index + match[0].length
    const open = enclosing.at(-1)
    if (!match[1]) {
      enclosing.push({ mark, before: output })
      output = ''
    } else if (open?.mark === mark) {
      const occurrence = occurrences.get(mark) ?? 0
      occurrences.set(mark, occurrence + 1)
      output = open.before + stages.reduce((inner, stage) => stage.get(mark)?.(inner, occurrence) ?? inner, output)
      enclosing.pop()
    }
  }
  return enclosing.map(({ before }) => before).join('') + output + html.slice(position)
}
