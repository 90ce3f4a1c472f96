export const EMBED_RIGHT_TO_LEFT = '\u202b'
export const END_EMBEDDING = '\u202c'

const RIGHT_TO_LEFT = /(?=\p{L})[\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\p{sc=Adlam}]/u

export function hasRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text)
}

/** By its first letter, as `dir="auto"` decides. */
export function startsRightToLeft(text: string): boolean {
  return hasRightToLeft(/\p{L}/u.exec(text)?.[0] ?? '')
}

/** Without the signs that set a direction, which nobody types when they look for it. */
export function withoutEmbeddings(text: string): string {
  return text.replace(/[\u202a-\u202e]/g, '')
}
