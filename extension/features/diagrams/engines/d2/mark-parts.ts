import type { Board, Connection, Graph } from './d2-package'
import { placeOf, type D2File } from './files'

/** The attributes that `findMarkedParts` reads, by the class that D2 gives to the group of a shape or a connection. */
export type Marks = Map<string, Record<string, string>>

/** A place in the source that names a shape. */
interface Naming {
  id: string
  lineIndex: number
  column: number
  edgeIndex: number
  /** In `a.b`, that is `b`. */
  isLast: boolean
}

const ESCAPES: Readonly<Partial<Record<string, string>>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' }

export function marksOf({ shapes, connections }: Board, { objects }: Graph, files: readonly D2File[]): Marks {
  const ids = shapes?.map(({ id }) => id) ?? []
  const namings = ids
    .flatMap((id, index) =>
      (objects?.[index]?.references ?? []).flatMap(({ key, key_path_index: step, map_key_edge_index: edgeIndex }) => {
        const place = placeOf(key.range, files)
        return place ? { id, ...place, edgeIndex, isLast: step === key.path.length - 1 } : []
      }),
    )
    .sort((a, b) => a.lineIndex - b.lineIndex || a.column - b.column || a.edgeIndex - b.edgeIndex)
  const own = namings.filter(({ isLast }) => isLast)
  // A line such as `a.style.fill: red` names no shape last, and stands for the innermost that it names.
  const isSubject = (naming: Naming) =>
    naming.isLast ||
    !namings.some(({ id, lineIndex }) => lineIndex === naming.lineIndex && id.startsWith(`${naming.id}.`))
  const marks: Marks = new Map()
  for (const id of ids) {
    const lines = namings.filter((naming) => naming.id === id && isSubject(naming))
    marks.set(classOf(id), { part: id, name: id, ...shortNameOf(id, ids), ...linesOf(lines) })
  }
  for (const connection of connections ?? []) {
    // A lifeline ends at no shape.
    if (!ids.includes(connection.dst)) continue
    const lines = statementsOf(connection, connections ?? [], own)
    marks.set(classOf(connection.id), { part: connection.id, ...endsOf(connection), ...linesOf(lines) })
  }
  return marks
}

function classOf(id: string): string {
  const escaped = id.replace(/[&<>"'\t\n\r]/g, (sign) => ESCAPES[sign] ?? escapeNumber(sign))
  return Buffer.from(escaped).toString('base64').replaceAll('+', '-').replaceAll('/', '_')
}

function escapeNumber(sign: string): string {
  const code = sign.charCodeAt(0)
  return code < 32 ? `&#x${code.toString(16).toUpperCase()};` : `&#${code};`
}

/** `a.b` also answers to `b`, unless another shape does. */
function shortNameOf(id: string, ids: readonly string[]): Record<string, string> {
  const name = /\.([^."']+)$/.exec(id)?.[1]
  const isShared = ids.some((other) => other !== id && `.${other}`.endsWith(`.${name ?? ''}`))
  return name === undefined || isShared ? {} : { 'short-name': name }
}

function endsOf({ src, dst, srcArrow, dstArrow }: Connection): Record<string, string> {
  const hasTail = srcArrow !== 'none'
  if (hasTail === (dstArrow !== 'none')) return { from: src, with: dst }
  return hasTail ? { from: dst, to: src } : { from: src, to: dst }
}

/** D2 tells where the ends of edges stand. Where as many statements as connections join two shapes, each has its own. */
function statementsOf(connection: Connection, all: readonly Connection[], namings: readonly Naming[]): Naming[] {
  const { src, dst } = connection
  const ends = namings.filter(({ edgeIndex }) => edgeIndex >= 0)
  const statements = ends.filter((start, index) => {
    const end = ends[index + 1]
    return start.id === src && end?.id === dst && end.lineIndex === start.lineIndex && end.edgeIndex === start.edgeIndex
  })
  const alike = all.filter((other) => other.src === src && other.dst === dst)
  return alike.length === statements.length ? statements.slice(alike.indexOf(connection)).slice(0, 1) : statements
}

function linesOf(namings: readonly Naming[]): Record<string, string> {
  return namings.length > 0 ? { 'source-line': [...new Set(namings.map(({ lineIndex }) => lineIndex))].join(' ') } : {}
}
