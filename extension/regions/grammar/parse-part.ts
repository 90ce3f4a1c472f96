import { count, quote } from '../../base/text/phrases'
import { suggest } from '../../base/text/suggest'
import { ContentError } from '../../model/fault'
import { findTextEnd } from './split-regions'

/** A shape as it was written, before the size of the image is known. */
export interface Coordinates {
  kind: 'rectangle' | 'point' | 'circle' | 'polygon'
  numbers: number[]
  unit: '%' | 'px'
}

/** A part of an image that is asked for by name. */
export type Reference =
  | { kind: 'name'; name: string }
  | { kind: 'edge'; from: string; to: string }
  | { kind: 'text'; text: string }
  | { kind: 'callout'; number: number }

export type RegionPart = Coordinates | Reference

const NUMBER = /^(-?(?:\d+(?:\.\d*)?|\.\d+))(%|px)?$/i
const NAME = /^[^\s,;()]+$/
const FORMS = 'write left,top,width,height, or x,y, or circle(x,y,radius), or polygon(x,y x,y x,y)'

/** Reads one part of a region: what stands between plus signs. Throws a `ContentError` that says how to mend it. */
export function parsePart(source: string): RegionPart {
  if (!source) throw new ContentError('a "+" has nothing on one side; remove it')
  const textEnd = findTextEnd(source, 0)
  if (textEnd !== undefined) return parseText(source, textEnd)
  const call = /^(\p{L}+)\s*\(/u.exec(source)
  if (call) return parseCall(call[1] ?? '', source.slice(call[0].length))
  if (/^<\d+>$/.test(source)) return { kind: 'callout', number: Number(source.slice(1, -1)) }
  if (source.includes('->')) return parseEdge(source)
  if (source.startsWith('[')) throw new ContentError(`it needs no square brackets; ${FORMS}`)
  if (NAME.test(source)) return { kind: 'name', name: source.normalize() }
  if (source.includes(',')) return parseRectangleOrPoint(source)
  if (/^[\d.]/.test(source)) throw new ContentError(`its numbers need commas between them; ${FORMS}`)
  throw new ContentError(`a name is one word; to find what an image says, write text(…), or else ${FORMS}`)
}

/** Undefined for a name that a page can refer to: in a list's quoted attribute, and in a macro. */
export function whyNotAName(text: string): string | undefined {
  if (NAME.test(text) && !/[+"[\]]|->|^<\d+>$/.test(text)) return undefined
  return `no page can refer to the name ${quote(text)}; use one word, such as save-button`
}

function parseText(source: string, end: number): Reference {
  if (end === -1) throw new ContentError('"text(" is never closed; add ")", and write a lone bracket as "\\(" or "\\)"')
  if (end < source.length) throw new ContentError(`${quote(source.slice(end))} follows text(…); join parts with "+"`)
  const text = source
    .slice(source.indexOf('(') + 1, -1)
    .replace(/\\([()])/g, '$1')
    .trim()
  if (!text) throw new ContentError('text() is empty; put the text to find between the brackets')
  return { kind: 'text', text: text.normalize() }
}

function parseEdge(source: string): Reference {
  const [from = '', to = '', ...surplus] = source.split('->').map((name) => name.trim().normalize())
  if (!NAME.test(from) || !NAME.test(to) || surplus.length > 0) {
    throw new ContentError('an edge is two names with an arrow between them, such as client->server')
  }
  return { kind: 'edge', from, to }
}

function parseCall(name: string, rest: string): Coordinates {
  const kind = name.toLowerCase()
  if (kind !== 'circle' && kind !== 'polygon') {
    throw new ContentError(`there is no shape "${name}"${suggest(name, ['circle', 'polygon', 'text'], 'shapes')}`)
  }
  if (rest.indexOf(')') !== rest.length - 1 || !rest) throw new ContentError(`${kind}( must end with one ")"`)
  const body = tighten(rest.slice(0, -1))
  if (kind === 'circle') {
    const values = body.split(',')
    if (values.length !== 3) throw wrongCount(values, 'a circle has 3: circle(x,y,radius)', values.length > 3)
    return { kind, ...parseNumbers(values) }
  }
  const corners = body.split(' ').map((corner) => corner.split(','))
  const badCorner = corners.find((corner) => corner.length !== 2)
  if (badCorner) {
    const fix = 'put a space between corners, and write decimals with a point: polygon(10,10 40.5,10 25,40)'
    throw new ContentError(`its corner ${quote(badCorner.join())} is not x,y; ${fix}`)
  }
  if (corners.length < 3)
    throw new ContentError(`it has ${count(corners.length, 'corner')}; a polygon needs at least 3`)
  return { kind, ...parseNumbers(corners.flat()) }
}

function parseRectangleOrPoint(source: string): Coordinates {
  const values = tighten(source).split(',')
  if (values.length === 2) return { kind: 'point', ...parseNumbers(values) }
  if (values.length === 4) return { kind: 'rectangle', ...parseNumbers(values) }
  throw wrongCount(values, 'a rectangle has 4 (left,top,width,height) and a point 2 (x,y)', values.length > 4)
}

/** Leaves a space only where it separates two numbers. */
function tighten(source: string): string {
  return source
    .trim()
    .replace(/\s+/g, ' ')
    .replace(/ ?, ?/g, ',')
    .replace(/ (?=%|px)/gi, '')
}

function wrongCount(values: string[], expected: string, hasTooMany: boolean): ContentError {
  const hint = hasTooMany ? '. Write decimals with a point, not a comma, and put ";" between regions' : ''
  return new ContentError(`it has ${count(values.length, 'number')}, but ${expected}${hint}`)
}

function parseNumbers(values: string[]): Pick<Coordinates, 'numbers' | 'unit'> {
  const lengths = values.map((value) => {
    const match = NUMBER.exec(value)
    if (match) return { amount: Number(match[1]), unit: match[2]?.toLowerCase() }
    if (!value) throw new ContentError('a number is missing next to a comma')
    throw new ContentError(`${quote(value)} is not a number; write percent as 12.5 or 12.5%, and pixels as 120px`)
  })
  const isPixels = lengths.some(({ unit }) => unit === 'px')
  // In 10,10,200px,80px the bare numbers could mean either. Zero is the same in both.
  if (isPixels && lengths.some(({ amount, unit }) => unit !== 'px' && amount !== 0)) {
    throw new ContentError('it mixes pixels and percent; put px after every number, or after none')
  }
  return { numbers: lengths.map(({ amount }) => amount), unit: isPixels ? 'px' : '%' }
}
