const TEXT_START = /(?<![\p{L}\p{N}_-])text\s*\(/iuy

/** Cuts the regions of a list apart. An empty string is a skipped item. */
export function splitSlots(source: string): string[] {
  return splitOutsideText(source, ';')
}

/** Cuts a region at its plus signs. */
export function splitParts(source: string): string[] {
  return splitOutsideText(source, '+')
}

/** The position after the bracket that closes the `text(` at `start`: -1 if it has none, undefined if no text starts. */
export function findTextEnd(source: string, start: number): number | undefined {
  TEXT_START.lastIndex = start
  if (!TEXT_START.test(source)) return undefined
  let depth = 1
  for (let position = TEXT_START.lastIndex; position < source.length; position++) {
    const character = source[position]
    if (character === '\\' && /[()]/.test(source[position + 1] ?? '')) position++
    else if (character === '(') depth++
    else if (character === ')' && --depth === 0) return position + 1
  }
  return -1
}

function splitOutsideText(source: string, separator: string): string[] {
  const pieces: string[] = []
  let start = 0
  let isUnclosed = false
  for (let position = 0; position < source.length; position++) {
    // An unclosed text( protects nothing, so that it spoils one region and not all that follow.
    const textEnd: number | undefined = isUnclosed ? undefined : findTextEnd(source, position)
    if (textEnd === -1) isUnclosed = true
    else if (textEnd !== undefined) position = textEnd - 1
    else if (source[position] === separator) {
      pieces.push(source.slice(start, position).trim())
      start = position + 1
    }
  }
  return [...pieces, source.slice(start).trim()]
}
