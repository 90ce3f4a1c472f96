export interface ListNumbering {
  /** An AsciiDoc list style, such as `loweralpha`. */
  style: string | undefined
  length: number
  start?: number
  isReversed?: boolean
}

const UNNUMBERED_STYLES = ['none', 'no-bullet', 'unnumbered', 'unstyled']
const LATIN = 'abcdefghijklmnopqrstuvwxyz'
const GREEK = 'αβγδεζηθικλμνξοπρστυφχψω'
const ROMAN = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
})

/** What a browser shows beside each item of an ordered list. Undefined for a style that shows nothing. */
export function listNumbers({ style = 'arabic', length, start, isReversed }: ListNumbering): string[] | undefined {
  if (UNNUMBERED_STYLES.includes(style)) return undefined
  const first = start ?? (isReversed ? length : 1)
  return Array.from({ length }, (_, index) => formatNumber(isReversed ? first - index : first + index, style))
}

export function formatNumber(value: number, style: string): string {
  if (style === 'decimal' && value >= 0) return String(value).padStart(2, '0')
  if (value < 1) return String(value)
  switch (style) {
    case 'loweralpha':
      return toLetters(value, LATIN)
    case 'upperalpha':
      return toLetters(value, LATIN).toUpperCase()
    case 'lowergreek':
      return toLetters(value, GREEK)
    case 'lowerroman':
      return toRoman(value)
    case 'upperroman':
      return toRoman(value).toUpperCase()
    default:
      return String(value)
  }
}

function toLetters(value: number, alphabet: string): string {
  if (value === 0) return ''
  return toLetters(Math.floor((value - 1) / alphabet.length), alphabet) + alphabet.charAt((value - 1) % alphabet.length)
}

function toRoman(value: number): string {
  if (value > 3999) return String(value)
  const numeral = ROMAN.find(([, worth]) => worth <= value)
  return numeral ? numeral[0] + toRoman(value - numeral[1]) : ''
}
