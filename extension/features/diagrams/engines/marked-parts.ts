import type { Part, Stroke } from '../../../model/part'

/** The parts that an engine has marked with `data-part`. Several groups with one key make one part, such as an edge and its label. */
export function findMarkedParts(strokes: readonly Stroke[]): Part[] {
  const [parts, repeats] = [new Map<string, Part>(), new Map<string, Part>()]
  for (const stroke of strokes) {
    for (const element of stroke.path) {
      const get = (name: string) => element.getAttribute(`data-${name}`)?.normalize()
      const [key, among] = get('repeats') === undefined ? [get('part'), parts] : [get('repeats'), repeats]
      if (key === undefined) continue
      const part = among.getOrInsertComputed(key, () => describe(get))
      if (part.strokes.at(-1) !== stroke) part.strokes.push(stroke)
    }
  }
  // Its arrowheads come after its line.
  for (const { edge, strokes: own } of parts.values())
    edge?.lines.push(...own.filter(({ isClosed }) => !isClosed).slice(0, 1))
  const byName = new Map(Array.from(parts.values(), ({ names }) => [names[0], names]))
  const allNames = (names: string[]) => byName.get(names[0]) ?? names
  for (const { edge } of parts.values())
    if (edge) Object.assign(edge, { from: allNames(edge.from), to: allNames(edge.to) })
  return [...parts.values(), ...Array.from(repeats, ([key, part]) => ({ ...part, sameAs: parts.get(key) }))]
}

function describe(get: (name: string) => string | undefined): Part {
  const [name, from, to] = [get('name'), get('from'), get('to') ?? get('with')]
  const isEdge = from !== undefined && to !== undefined
  return {
    names: [name, get('short-name')].filter((own) => own !== undefined),
    strokes: [],
    lineIndexes: get('source-line')?.split(' ').map(Number),
    edge: isEdge ? { from: [from], to: [to], isDirected: get('to') !== undefined, lines: [] } : undefined,
  }
}
