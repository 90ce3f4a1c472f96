import type { Span } from '../../base/text/edits'
import type { RenamedName } from './find-renamed-names'

const SIGNS_BEFORE = /^[^\p{L}\p{N}]*/u
const SIGNS_AFTER = /[^\p{L}\p{M}\p{N}]*$/u
/** A name may have these at its end whatever its label has, so they stay as the writer typed them. */
const CLOSING = /(?:\s*(?::|…\u200b?|\.\.\.))+$/u

/** The ways to type the new words of a name in place of the old ones, the plainest first. `source` is its file. */
export function wordingsOf({ name, rename, typed }: RenamedName, source: string): (Span & { text: string })[] {
  if (!typed) return []
  const former = name.text.replace(CLOSING, '')
  const before = SIGNS_BEFORE.exec(former)?.[0] ?? ''
  const after = SIGNS_AFTER.exec(former)?.[0] ?? ''
  const start = typed.start - (source.endsWith(before, typed.start) ? before.length : 0)
  const end = typed.end + (source.startsWith(after, typed.end) ? after.length : 0)
  const words = rename.words.replace(CLOSING, '').replace(/\s+/g, ' ')
  // As character references, signs are no syntax in any place.
  const encoded = words.replace(/[^\p{L}\p{M}\p{N} ]/gu, (sign) => `&#${sign.codePointAt(0) ?? 0};`)
  return [...new Set([words, words.replaceAll(']', '\\]'), encoded])].map((text) => ({ start, end, text }))
}
