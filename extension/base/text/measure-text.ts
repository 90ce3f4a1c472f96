// Text is measured from tables and not from the machine's fonts, so that a diagram is the same everywhere.

/** Fonts that share the widths below. */
export const SANS_FONTS = "Arimo, 'Liberation Sans', Arial, Helvetica, sans-serif"
export const MONO_FONTS = "Cousine, 'Liberation Mono', 'Courier New', monospace"

/** In ems. */
export const ASCENT = 0.93
export const DESCENT = 0.24

/** The advances of the printable ASCII characters, in thousandths of an em. */
const REGULAR = [
  278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556, 556, 556, 556, 556,
  556, 556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667, 611, 778, 722, 278, 500, 667, 556, 833,
  722, 778, 667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469, 556, 333, 556, 556, 500, 556,
  556, 278, 556, 556, 222, 222, 500, 222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722, 500, 500, 500, 334,
  260, 334, 584,
]
const BOLD = [
  278, 333, 474, 556, 556, 889, 722, 238, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556, 556, 556, 556, 556,
  556, 556, 556, 333, 333, 584, 584, 584, 611, 975, 722, 722, 722, 722, 667, 611, 778, 722, 278, 556, 722, 611, 833,
  722, 778, 667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 333, 278, 333, 584, 556, 333, 556, 611, 556, 611,
  556, 333, 611, 611, 278, 278, 556, 278, 889, 611, 611, 611, 611, 389, 556, 333, 611, 556, 778, 556, 556, 500, 389,
  280, 389, 584,
]

const WIDE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u30ff\uff01-\uff60—…←-⇿]/u

export interface Font {
  size: number
  family?: string
  isBold?: boolean
}

export function isMonospace(family = ''): boolean {
  return /mono|courier|consol/i.test(family)
}

/** `weight` may be a whole CSS `font` value. */
export function isBoldWeight(weight: string | null | undefined): boolean {
  return /bold|[6-9]00/.test(weight ?? '')
}

/** Exact for Latin letters, with or without accents, and an estimate for other scripts. */
export function measureText(text: string, { size, family, isBold }: Font): number {
  const isFixed = isMonospace(family)
  let width = 0
  for (const character of text.normalize()) {
    const code = character === '\u00a0' ? 32 : character.normalize('NFD').charCodeAt(0)
    const advance = (isBold ? BOLD : REGULAR)[code - 32]
    if (advance !== undefined) width += isFixed ? 600 : advance
    else if (WIDE.test(character)) width += 1000
    else if (!/[\p{M}\p{Cf}\p{Cc}]/u.test(character)) width += isFixed || !/\p{Lu}/u.test(character) ? 600 : 740
  }
  return (width * size) / 1000
}
