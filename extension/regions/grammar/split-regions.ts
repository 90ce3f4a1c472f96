const TEXT_START = /(?<![\p{L}\p{N}_-])text\s*\(/iuy

/** A word of its own between two others. Next to `+` or `->` it is a name, as it was before places came. */
const AT = /(?<=[^\s+])(?<!->)\s+at(?:\s+(?![\s+]|->)|\s*$)/iy

/** Cuts the regions of a list apart. An empty string is a skipped item. */
export function splitSlots(source: string): string[] {
  return splitOutsideText(source, ';')
}

/** Cuts a region at its plus signs, and takes off what follows `at`. */
export function splitRegion(source: string): { parts: string[]; place?: string } {
  for (const position of positionsOutsideText(source)) {
    AT.lastIndex = position
    if (AT.test(source))
      return { parts: splitOutsideText(source.slice(0, position), '+'), place: source.slice(AT.lastIndex).trim() }
  }
  return { parts: splitOutsideText(source, '+') }
}

export function joinRegion({ parts, place }: ReturnType<typeof splitRegion>): string {
  return parts.join(' + ') + (place === undefined ? '' : ` at ${place}`)
}

/** A region with other parts, and the place that it had. */
export function withParts(region: string, change: (parts: string[]) => string[]): string {
  const { parts, place } = splitRegion(region)
  return joinRegion({ parts: change(parts), place })
}

/** A region with other names for those that it uses. One that uses none of them stays as it was typed. */
export function withNames(region: string, newNames: ReadonlyMap<string, string>): string {
  if (!splitRegion(region).parts.some((part) => newNames.has(part))) return region
  return withParts(region, (parts) => parts.map((part) => newNames.get(part) ?? part))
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
  for (const position of positionsOutsideText(source)) {
    if (source[position] !== separator) continue
    pieces.push(source.slice(start, position).trim())
    start = position + 1
  }
  return [...pieces, source.slice(start).trim()]
}

/** Of the characters that can separate anything. */
function positionsOutsideText(source: string): number[] {
  const positions: number[] = []
  let [isUnclosed, textEnd] = [false, 0]
  for (const { 0: found, index } of source.matchAll(/[;+]|\s+|text/gi)) {
    if (index < textEnd) continue
    if (found.toLowerCase() !== 'text') {
      positions.push(index)
      continue
    }
    // An unclosed text( protects nothing, so that it spoils one region and not all that follow.
    const end: number | undefined = isUnclosed ? undefined : findTextEnd(source, index)
    if (end === -1) isUnclosed = true
    else textEnd = end ?? 0
  }
  return positions
}
