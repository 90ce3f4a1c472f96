/** The widths of letters in a common sans-serif font, in ems. The first kind that matches a letter counts. */
const LETTER_WIDTHS = [
  { kind: /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u, width: 0.8 },
  { kind: /[iljtfrI .,:'/()-]/, width: 0.29 },
  { kind: /[mwMW]/, width: 0.85 },
  { kind: /\p{Lu}/u, width: 0.68 },
]
/** Every other letter or digit is about this many ems wide. */
const USUAL_WIDTH = 0.55
/** The ink of a line is this many ems high if nothing hangs below the baseline. */
const INK_HEIGHT = 0.74
/** The ink of a line is this many ems high if a character such as "g" hangs below the baseline. */
const INK_HEIGHT_WITH_DESCENDERS = 0.94

/** About how many times as wide as it is high the ink of `label` is, in a common font. */
export function estimateLength(label: string): number {
  return emsOf(label) / (/[gjpqy(),]/.test(label) ? INK_HEIGHT_WITH_DESCENDERS : INK_HEIGHT)
}

/** About how high the tall letters of `label` are, in a common font, if it is `width` wide. */
export function estimateAscent(label: string, width: number): number {
  return (INK_HEIGHT * width) / emsOf(label)
}

function emsOf(label: string): number {
  const widthOf = (letter: string) => LETTER_WIDTHS.find(({ kind }) => kind.test(letter))?.width ?? USUAL_WIDTH
  return Array.from(label, widthOf).reduce((sum, width) => sum + width, 0)
}
