import { asTyped } from '../../base/asciidoctor/undo-substitutions'

const CLOSING = /(?::|\.\.\.)+$/
/** Asciidoctor puts one of no width after an ellipsis and a dash. */
const SPACES = /[\s\u200b\u2060\u00ad]+/g

/**
 * A name matches a label if their keys are equal. The key drops case, spacing and a closing colon or ellipsis.
 * It also undoes what Asciidoctor makes of an apostrophe or an arrow, since the author typed both alike.
 */
export function labelKey(words: string): string {
  const typed = asTyped(words.normalize()).replaceAll('…', '...').replace(SPACES, '')
  // By way of capitals, so that "ß" is "ss".
  return typed.replace(CLOSING, '').toUpperCase().toLowerCase()
}
