const MAX_WORDS = 3
const LEADING = /^(?:\d+|the|an?)$/
const TRAILING = /^(?:the|an?|and|or|of|to|for|in|on|at|with|that|which|is|are)$/

/** A name for a region, from the first words of a text. */
export function nameFrom(text: string): string | undefined {
  const all =
    text
      .normalize()
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
  const start = all.findIndex((word) => !LEADING.test(word))
  const words = start < 0 ? [] : all.slice(start, start + MAX_WORDS)
  while (words.length > 1 && TRAILING.test(words.at(-1) ?? '')) words.pop()
  // A script that has no spaces makes one word of a sentence.
  return Array.from(words.join('-')).slice(0, 32).join('') || undefined
}
