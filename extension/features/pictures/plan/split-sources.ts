const ENDS_LIKE_A_FILE = /\.[a-z\d]{3,4}(?:[?#][^,]*)?$/i
const DESCRIPTOR = /\s+\d+(?:\.\d+)?[wx]$/

/** Cuts `sources=` or `srcset=` at its commas, but not at those inside a file name or URL. */
export function splitSources(list: string): { target: string; descriptor: string }[] {
  if (!list) return []
  const entries: string[] = []
  let isOpen = false
  for (const piece of list.split(',')) {
    const entry: string = isOpen && !/^\s*https?:\/\//.test(piece) ? `${entries.pop() ?? ''},${piece}` : piece
    entries.push(entry)
    const text: string = entry.trim()
    isOpen = text !== '' && !ENDS_LIKE_A_FILE.test(text) && !DESCRIPTOR.test(text)
  }
  // No URL holds a space, so one after its comma ends it, with or without an extension.
  return entries
    .flatMap((entry) => (entry.includes('://') ? entry.split(/,\s+/) : [entry]))
    .map((entry) => entry.trim().replace(/,$/, ''))
    .filter(Boolean)
    .map((entry) => ({ target: entry.replace(DESCRIPTOR, ''), descriptor: DESCRIPTOR.exec(entry)?.[0].trim() ?? '' }))
}
