/** For an attribute value that Asciidoctor hands over: it may hold entities already, but quotes and brackets as typed. */
export function escapeAttribute(value: string): string {
  return value.replace(/["<>]|&(?!#?\w+;)/g, (character) => `&#${character.charCodeAt(0)};`)
}
