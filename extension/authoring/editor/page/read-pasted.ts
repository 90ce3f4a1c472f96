import { parseCompactForm } from '../../../features/hotspots/read/parse-compact-form'
import { splitSlots } from '../../../regions/grammar/split-regions'
import { nameFrom } from '../../content/name-from'

const ATTRIBUTE = /\bhotspots\s*=\s*(?:"((?:\\.|[^"\\])*)"|'([^']*)'|([^\]]*))/
const FIRST_WORD = /^(?:.*\bid\s*=\s*["']?|#)?\s*(\p{L}+)/u
const ITEM = /^(\*+|\.+|-|\d+\.|<(?:\d+|\.)>)\s+(.*)|^(\S.*?)(:{2,4})(?:\s|$)/

export interface Pasted {
  region: string
  /** Made from the first words of its list item, if that was pasted too. */
  name?: string
}

/** The regions of every `hotspots=` or compact line in some AsciiDoc. */
export function readPasted(text: string): Pasted[] {
  const lines = text.split(/\r\n?|\n/).map((line) => line.trim())
  const found = lines.flatMap((line, index) => {
    const regions = regionsOf(line)
    return regions === undefined ? [] : { index, regions }
  })
  return found.flatMap(({ index, regions }, position) => {
    const items = topLevelItems(lines.slice(index + 1, found[position + 1]?.index))
    return splitSlots(regions).flatMap((region, slot) =>
      region ? { region, name: nameFrom(items[slot]?.replace(/\b[a-z]+:(?=\S*\[)/g, '') ?? '') } : [],
    )
  })
}

function topLevelItems(lines: readonly string[]): string[] {
  const items = lines.flatMap((line) => {
    const [, marker, item, term, colons] = ITEM.exec(line) ?? []
    const text = item ?? term
    return text === undefined ? [] : { kind: marker?.replace(/\d+|(?<=<)\./, '1') ?? colons, text }
  })
  return items.filter(({ kind }) => kind === items[0]?.kind).map(({ text }) => text)
}

function regionsOf(line: string): string | undefined {
  const [, doubleQuoted, singleQuoted, bare] = ATTRIBUTE.exec(line) ?? []
  const attributes = line.replace(/^\[|\]$/g, '')
  // The editor does not know the site's prefix, so any label will do, in a line that has coordinates.
  const prefix = /;[^;]*\d\W*,\W*\d|hover/.test(line) ? FIRST_WORD.exec(attributes)?.[1] : undefined
  const compact = prefix === undefined ? undefined : parseCompactForm(attributes, prefix)
  return doubleQuoted?.replaceAll('\\"', '"') ?? singleQuoted ?? bare ?? compact?.regions
}
