import { distance } from 'fastest-levenshtein'

/** Letters and digits alone, and one of each kind that the model confuses. It knows few accents, and often drops a space. */
export function foldText(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '')
    .replaceAll('rn', 'm')
    .replace(/[i1]/g, 'l')
    .replaceAll('0', 'o')
}

/** How many letters two readings differ by, if they are few enough to be slips of the model. Digits must agree. */
export function slipsBetween(a: string, b: string): number | undefined {
  const [one, other] = [foldText(a), foldText(b)]
  const slips = distance(one, other)
  const isNear = slips <= Math.floor(Math.min(one.length, other.length) / 8)
  return one && isNear && one.replace(/\D/g, '') === other.replace(/\D/g, '') ? slips : undefined
}
