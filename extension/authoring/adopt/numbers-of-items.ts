import type { Item } from '../content/page-reading'
import type { Alphabet } from '../vision/ocr/read-box'

/** As in "1 - Tool bar", "(A) Tool bar" and "1 · Tool bar", which is how a term reads with its description. */
const LEADING = /^[([<]?(\d{1,2}|[A-Z])(?:[)\]>.:]\s|\s[-–—·:]\s|[)\]>]$|(?<=\d)$)/
/** As in "Press Save (3)". */
const MENTIONED = /(?<![\p{L}\p{N}])[([](\d{1,2}|[A-Z])[)\]]/gu
const BEFORE_A = 'A'.charCodeAt(0) - 1

export interface ItemNumbers {
  /** For each item. The letter A is 1. */
  numbers: number[][]
  alphabet: Alphabet
  isGuess: boolean
}

/**
 * The painted numbers or letters that each item would be about: those that the items name, or else those that they show.
 * Bullets that do neither go by their order, which is a guess.
 */
export function numbersOfItems(items: readonly Item[]): ItemNumbers {
  const shown = items.map(({ numbering }) => numbering?.list.numbers?.[numbering.index]?.toUpperCase() ?? '')
  const named = items.map(({ text }) => {
    const [, leading] = LEADING.exec(text) ?? []
    return leading ? [leading] : [...new Set(Array.from(text.matchAll(MENTIONED), ([, sign = '']) => sign))]
  })
  for (const found of [read(named, 'digits'), read(named, 'letters')]) {
    const naming = found.numbers.filter((own) => own.length > 0).length
    // Each of a numbered list's items may mention another one. A lone letter in brackets may be a key or a unit.
    const least = shown.some(Boolean) ? items.length / 2 : Number(found.alphabet === 'letters')
    if (naming > least) return found
  }
  if (!shown.some(Boolean)) return { numbers: items.map((_, index) => [index + 1]), alphabet: 'digits', isGuess: true }
  // A Roman list starts with a letter too.
  const isLettered = shown.every((sign) => /^[A-Z]$/.test(sign)) && shown[0] !== 'I'
  return read(
    shown.map((sign) => [sign]),
    isLettered ? 'letters' : 'digits',
  )
}

export function writeNumber(number: number, alphabet: Alphabet): string {
  return alphabet === 'digits' ? String(number) : String.fromCharCode(BEFORE_A + number)
}

function read(signs: readonly string[][], alphabet: Alphabet): ItemNumbers {
  const numberOf = (sign: string) => {
    if (alphabet === 'digits') return /^\d+$/.test(sign) ? Number(sign) : []
    return /^[A-Z]$/.test(sign) ? sign.charCodeAt(0) - BEFORE_A : []
  }
  return { numbers: signs.map((own) => own.flatMap(numberOf)), alphabet, isGuess: false }
}
