import type { Drawing } from '../../model/diagram'
import type { Part, PartLookups } from '../../model/part'

/** What one line of a diagram's source draws. */
export function partsOfLine(lookups: PartLookups, source: NonNullable<Drawing['source']>, index: number): Part[] {
  // A line that draws an edge may also be the first to mention its ends.
  const marked = lookups.parts.filter(({ lineIndexes }) => lineIndexes?.includes(index))
  if (marked.length > 0) return marked.some(({ edge }) => edge) ? marked.filter(({ edge }) => edge) : marked
  const texts = source.lines.map(({ text }) => text)
  return nthOfEqual(texts, index, (line) => source.rules.partsOfLine?.(lookups, line) ?? [])
}

/** Where several lines fit the same parts, such as a repeated message, each takes its own in turn. */
function nthOfEqual(lines: readonly string[], index: number, find: (line: string) => Part[]): Part[] {
  const parts = find(lines[index] ?? '')
  if (parts.length < 2) return parts
  const fitsAll = (line: string) => {
    const others = find(line)
    return (
      others.length === parts.length &&
      others.every((other, position) => other.strokes[0] === parts[position]?.strokes[0])
    )
  }
  const rivals = lines.flatMap((line, position) => (fitsAll(line) ? [position] : []))
  return rivals.length === parts.length ? parts.slice(rivals.indexOf(index)).slice(0, 1) : parts
}
