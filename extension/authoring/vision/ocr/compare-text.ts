/** The model writes these letters, which have no plain form of their own, as the ones that they look like. */
const PLAIN_LETTERS: Partial<Record<string, string>> = {
  ß: 'b',
  β: 'b',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'l',
  œ: 'oe',
  æ: 'ae',
}
/** The letters that the model knows. It has a few of other scripts too, but not enough to read a word. */
const READABLE = /^[\p{sc=Latin}\p{sc=Han}\P{L}µ]*$/u
/** In small or blurred text the model takes each of these for the other. */
const LOOK_ALIKES = ['gq', 'ce', 'vy', 'ft', 'lj', 'lt']
/** One such slip is forgiven for this many letters. In shorter text, one other letter makes another word. */
const LETTERS_PER_SLIP = 8

/**
 * Reduces text to what the model reads reliably. Case, accents, spaces and punctuation are dropped,
 * and characters that look alike, such as "1" and "l", become the same character.
 */
export function foldText(text: string): string {
  return (
    text
      .normalize('NFKD')
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]/gu, '')
      .replace(/[^a-z]/gu, (letter) => PLAIN_LETTERS[letter] ?? letter)
      .replaceAll('rn', 'm')
      .replace(/[i1]/g, 'l')
      .replaceAll('0', 'o')
      // Many fonts join "fi" into one sign, which is read as an "f".
      .replace(/fll+/g, 'fl')
  )
}

export function isReadable(text: string): boolean {
  return READABLE.test(text)
}

/**
 * How many known slips of the model lie between two readings: a letter for one that looks alike, or a double letter
 * for a single one. It is undefined if anything else differs, since they are then other words or other numbers.
 */
export function slipsBetween(a: string, b: string): number | undefined {
  const [one, other] = [foldText(a), foldText(b)]
  if (!one || haveOtherNumbers(a, b)) return undefined
  let [here, there, slips] = [0, 0, 0]
  while (here < one.length || there < other.length) {
    const [own, its] = [one.charAt(here), other.charAt(there)]
    if (own !== its) slips++
    if (own === its || LOOK_ALIKES.includes(own + its) || LOOK_ALIKES.includes(its + own))
      [here, there] = [here + 1, there + 1]
    else if (isDoubled(one, here)) here++
    else if (isDoubled(other, there)) there++
    else return undefined
  }
  return slips <= Math.floor(Math.min(one.length, other.length) / LETTERS_PER_SLIP) ? slips : undefined
}

/** A digit that is read as a letter is no other number, so only texts that have as many numbers are compared. */
export function haveOtherNumbers(a: string, b: string): boolean {
  const [one = [], other = []] = [a, b].map((text) => text.normalize('NFKC').match(/\d+/g) ?? [])
  return one.length === other.length && one.join() !== other.join()
}

function isDoubled(text: string, index: number): boolean {
  return /\D/.test(text.charAt(index)) && text.charAt(index) === text.charAt(index - 1)
}
