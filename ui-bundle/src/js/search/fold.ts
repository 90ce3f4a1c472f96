/** What a keyboard gives for a sign that has no accent to take off. */
const folded = new Map(
  Object.entries({ ø: 'o', ł: 'l', đ: 'd', ı: 'i', ς: 'σ', '’': "'", '‘': "'", '\u00a0': ' ', '‑': '-' }),
)

/** In lower case and without accents. Each sign keeps its position, so a match in the result is one in `text`. */
export function fold(text: string): string {
  return text.replace(/[^\0-\x7f]/g, foldSign).toLowerCase()
}

function foldSign(sign: string): string {
  let plain = folded.get(sign)
  if (plain === undefined) {
    const lower = sign.toLowerCase()
    const bare = lower.normalize('NFD').replace(/[\u0300-\u036f]/g, '')
    plain = folded.get(lower) ?? (bare.length === 1 ? bare : lower.length === 1 ? lower : sign)
    folded.set(sign, plain)
  }
  return plain
}
