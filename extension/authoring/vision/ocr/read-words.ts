import type { Box } from '../../../base/geometry/types'
import { foldText } from './compare-text'
import type { ScreenText } from './screen-text'

/** Matches what the model reads for an icon or an arrow at either end of a Latin label. */
const ICONS = /^[^\p{sc=Latin}\p{N}]+(?=\p{sc=Latin})|(?<=\p{sc=Latin})(?:\s+[vVxX]|[^\p{sc=Latin}\p{N})?!%]+)$/gu
/** Matches what it reads for the ring of a radio button, or for a magnifying glass. */
const RING_BEFORE = /^[OQ0] (?=\p{Lu})/u
/** A label has at least this many letters. Fewer are an icon. */
const MIN_LETTERS = 2

/** What a line says, fit to be written into a page. Undefined unless most readings of it agree. */
export async function readWords(text: ScreenText, line: Box): Promise<string | undefined> {
  const readings = (await text.readClosely(line)).map((reading) =>
    reading.replace(ICONS, '').replace(/\s+/g, ' ').trim(),
  )
  const sharing = (one: string) => readings.filter((other) => foldText(other) === foldText(one))
  const [best = []] = readings.map(sharing).sort((a, b) => b.length - a.length)
  if (best.length * 2 <= readings.length || (best[0]?.match(/\p{L}/gu)?.length ?? 0) < MIN_LETTERS) return undefined
  // The model drops a narrow space more often than it adds one.
  const [words = ''] = best.toSorted((a, b) => b.split(' ').length - a.split(' ').length)
  return withLikelyLetters(words.replace(RING_BEFORE, ''))
}

/** Many fonts have one shape for a capital I and a small l, so the letters around it decide. */
function withLikelyLetters(words: string): string {
  return words.replace(/(?<=\p{Ll})I(?!\p{Lu})/gu, 'l').replace(/^l(?=[mnst][a-z])/, 'I')
}
