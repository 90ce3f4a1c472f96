const ENTITIES: Readonly<Partial<Record<string, string>>> = { '"': '&quot;', '<': '&lt;', '&': '&amp;' }

/** For an attribute value that Asciidoctor hands over: it may hold entities already, but quotes and brackets as typed. */
export function escapeAttribute(value: string): string {
  return value.replace(/["<>]|&(?!#?\w+;)/g, (character) => `&#${character.charCodeAt(0)};`)
}

/** Also drops the control characters that XML does not allow. */
export function escapeText(text: string): string {
  return text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`).replace(/[^\t\n\r\P{Cc}]/gu, '')
}

/** For plain text, of which nothing is an entity yet. */
export function encodeAttribute(text: string): string {
  return text.replace(/["<&]/g, (character) => ENTITIES[character] ?? character)
}
