import { applyEdits, insertion } from '../../base/text/edits'
import { PROBE_ATTRIBUTE, type Typed } from '../../model/typed'

// Asciidoctor's line numbers are not exact in lists and tagged includes, and it gives no columns. So each place where
// a thing might be typed gets a numbered probe, the page is read again, and the thing tells which probe it has.

const PROBE = /\uE002(\d+)\uE003/g
/** Few probes change how a page reads, and each of those costs some readings to single out. */
const MAX_READINGS = 40

export interface Place<File> {
  file: File
  /** Where the thing starts in the file's text, and where it ends. */
  offset: number
  end: number
}

export interface Search<File> {
  /** The page and what it includes. */
  sources: ReadonlyMap<File, string>
  /** What the page holds, in order. */
  things: readonly Typed[]
  /** The same list, for the page with other text in some of its files. */
  read(changed: ReadonlyMap<File, string>): readonly Typed[]
}

interface Candidate<File> extends Place<File> {
  /** The position of the thing that may be typed here. */
  thing: number
  number: number
}

/** Where each of the `wanted` things is typed, by its position. One that is not typed in so many words is left out. */
export function locate<File>(search: Search<File>, wanted: Iterable<number>): Map<number, Place<File>> {
  const places = new Map<number, Place<File>>()
  const numbers = new Map<string, number>()
  const files = [...search.sources.keys()]
  const doubtful = [...new Set(wanted)].flatMap((thing) => {
    const typed = search.things[thing]
    const own = typed ? placesOf(typed, search.sources) : []
    // The words of a name may stand in the page once, and the name still come from somewhere else.
    const isSure = own.length === 1 && typed?.form !== 'name'
    if (own[0] && isSure) places.set(thing, own[0])
    return (isSure ? [] : own).map((place): Candidate<File> => {
      // Things that read the same share their probes.
      const key = JSON.stringify([typed, files.indexOf(place.file), place.offset])
      numbers.set(key, numbers.get(key) ?? numbers.size)
      return { ...place, thing, number: numbers.get(key) ?? 0 }
    })
  })

  const batches = [doubtful]
  for (let readings = 0; batches.length > 0 && readings < MAX_READINGS;) {
    const batch = batches.shift()?.filter(({ thing }) => !places.has(thing)) ?? []
    if (batch.length === 0) continue
    readings++
    const seen = search.read(withProbes(search, batch))
    if (!readsTheSame(seen, search.things)) batches.push(...halvesOf(batch))
    else
      for (const { thing, number, file, offset, end } of batch)
        if (seen[thing]?.text.includes(probeOf(number))) places.set(thing, { file, offset, end })
  }
  return places
}

function placesOf<File>(typed: Typed, sources: ReadonlyMap<File, string>): Place<File>[] {
  if (typed.form !== 'table' && !typed.text) return []
  const pattern = new RegExp(patternOf(typed), typed.form === 'name' ? 'gmu' : 'gm')
  return [...sources].flatMap(([file, text]) =>
    Array.from(text.matchAll(pattern), ({ 0: found, index }) => ({ file, offset: index, end: index + found.length })),
  )
}

function patternOf({ form, text }: Typed): string {
  if (form === 'table') return String.raw`[|!,:]={3,}(?=[ \t]*$)`
  // A target may be typed with references to attributes, so every macro is tried.
  if (form === 'image') return String.raw`(?<=\bimage::?)(?=[^\s:[])`
  if (form === 'name') return patternOfName(text)
  // In a cell, a separator is typed with a backslash, and in CSV a quote is doubled.
  const typed = text.replace(/[^\p{L}\p{M}\p{N} ]/gu, (sign) => {
    const literal = RegExp.escape(sign)
    return form !== 'text' ? literal : sign === '"' ? '""?' : String.raw`\\?${literal}`
  })
  return form === 'macro' ? String.raw`(?<=hotspot:)${typed}(?=\[)` : typed
}

/** From its first letter or digit to its last, with any signs between, or else a reference to an attribute. */
function patternOfName(text: string): string {
  const between = String.raw`(?:[^\p{L}\p{N}\n]|&#?\w+;|\{\w+\}|\n(?!\n)){1,8}`
  const words = text.match(/[\p{L}\p{M}\p{N}]+/gu)?.join(between) ?? '(?!)'
  const reference = String.raw`\{[\w-]+\}`
  // A probe in a directive, or in the entry of an attribute, would change more than one name.
  // What a conditional on one line holds is ordinary text.
  const directive = String.raw`(?:(?::|include::|ifeval::).*|ifn?def::[^[\n]*(?:\[:.*)?)`
  return String.raw`(?=[\p{L}\p{N}{])(?:(?<![\p{L}\p{N}])${words}(?![\p{L}\p{N}])|${reference})(?<!^${directive})`
}

function withProbes<File>({ sources, things }: Search<File>, batch: readonly Candidate<File>[]): Map<File, string> {
  const distinct = [...new Map(batch.map((candidate) => [candidate.number, candidate])).values()]
  const changed = new Map<File, string>()
  for (const file of new Set(distinct.map((candidate) => candidate.file))) {
    const source = sources.get(file) ?? ''
    const edits = distinct
      .filter((candidate) => candidate.file === file)
      .flatMap(({ thing, offset, end, number }) => {
        const typed = things[thing]
        if (!typed || typed.form === 'macro' || typed.form === 'image') return insertion(offset, probeOf(number))
        if (typed.form === 'name') return insertion(end, probeOf(number))
        if (typed.form !== 'text') return insertion(offset, `[${PROBE_ATTRIBUTE}=${probeOf(number)}]\n`)
        const [match = ''] = new RegExp(`^${patternOf(typed)}`).exec(source.slice(offset)) ?? []
        // After a letter, a probe is least likely to cut a piece of syntax in two.
        return insertion(offset + (/^.*\p{L}/u.exec(match)?.[0].length ?? 0), probeOf(number))
      })
    changed.set(file, applyEdits(source, edits))
  }
  return changed
}

/** Empty, if a text starts with no probe. */
export function leadingProbeOf(text: string): string {
  const [first] = text.matchAll(PROBE)
  return first?.index === 0 ? first[0] : ''
}

function probeOf(number: number): string {
  return `\uE002${number}\uE003`
}

/** A probe in the wrong place may break up a list or an include. Then nothing in that reading can be trusted. */
function readsTheSame(seen: readonly Typed[], things: readonly Typed[]): boolean {
  return seen.length === things.length && seen.every(({ text }, at) => text.replace(PROBE, '') === things[at]?.text)
}

/** None, if the batch is one probe. */
function halvesOf<File>(batch: readonly Candidate<File>[]): Candidate<File>[][] {
  const numbers = [...new Set(batch.map(({ number }) => number))]
  if (numbers.length === 1) return []
  const first = new Set(numbers.slice(0, numbers.length >> 1))
  return [batch.filter(({ number }) => first.has(number)), batch.filter(({ number }) => !first.has(number))]
}
