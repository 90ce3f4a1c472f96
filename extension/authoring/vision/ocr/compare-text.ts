import { distance } from 'fastest-levenshtein'

/** One misread letter is forgiven for this many letters. In shorter text, one other letter makes another word. */
const LETTERS_PER_SLIP = 8

/**
 * Reduces text to what the model reads reliably. Case, accents, spaces and punctuation are dropped,
 * and characters that look alike, such as "1" and "l", become the same character.
 */
export function foldText(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '')
    .replaceAll('rn', 'm')
    .replace(/[i1]/g, 'l')
    .replaceAll('0', 'o')
}

/**
 * How many letters two readings differ by, if they are few enough to be slips of the model.
 * It is undefined if there are more, or if the digits from 2 to 9 differ. The digits 0 and 1 count as letters.
 */
export function slipsBetween(a: string, b: string): number | undefined {
  const one = foldText(a)
  const other = foldText(b)
  const slips = distance(one, other)
  const isNear = slips <= Math.floor(Math.min(one.length, other.length) / LETTERS_PER_SLIP)
  const hasSameDigits = one.replace(/\D/g, '') === other.replace(/\D/g, '')
  return one && isNear && hasSameDigits ? slips : undefined
}
