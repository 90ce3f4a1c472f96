import { quote } from '../../base/text/phrases'
import { joinRegion } from '../../regions/grammar/split-regions'
import type { Item } from '../content/page-reading'
import type { Sighting } from '../vision/controls/find-controls'
import type { ImageReader } from './image-reader'
import { leadingControlOf } from './is-legend'
import { numbersOfItems, writeNumber } from './numbers-of-items'
import { settleName } from './settle-name'

/** An item's region, in pixels of the image, or why it gets none. */
export type Suggestion = { region: string } | { why: string }

export interface Suggestions {
  by: 'painted numbers' | 'painted letters' | 'named controls'
  /** One for each item. */
  items: Suggestion[]
}

export const DOUBTS = {
  absent: 'is not found',
  repeated: 'shows more than once',
  crowded: 'is among too many labels to read them all',
  whole: 'is all that the image shows',
  script: 'is in a script that cannot be read',
}

/** Undefined if the image has no numbers or letters painted on it. */
export async function suggestByNumbers(reader: ImageReader, items: readonly Item[]): Promise<Suggestions | undefined> {
  const { numbers, alphabet, isGuess } = numbersOfItems(items)
  const expected = [...new Set(numbers.flat())]
  const painted = expected.length > 0 ? await reader.findNumbers(expected, alphabet) : []
  if (painted.length === 0) return undefined
  const noun = alphabet === 'digits' ? 'number' : 'letter'
  const isMatch = !isGuess || expected.every((number) => painted.some((it) => it.number === number))
  const suggest = async (own: readonly number[]): Promise<Suggestion> => {
    if (!isMatch) return { why: 'it has no number, and the painted ones are not one for each item' }
    const parts: string[] = []
    for (const { box, isRound, target } of painted.filter(({ number }) => own.includes(number)))
      parts.push(await reader.format(box, isRound), ...(target ? [await reader.format(target)] : []))
    if (parts.length > 0) return { region: joinRegion({ parts, place: 'none' }) }
    const missing = own.map((number) => writeNumber(number, alphabet)).join(' or ')
    return { why: missing ? `the ${noun} ${missing} is not found` : `it names no ${noun}` }
  }
  return { by: `painted ${noun}s`, items: await Promise.all(numbers.map(suggest)) }
}

/** Each item gets the first of its controls that the image shows. */
export async function suggestByControls(reader: ImageReader, items: readonly Item[]): Promise<Suggestions> {
  const sightings = new Map<string, Sighting>()
  for (const label of items.flatMap(labelsOf)) sightings.set(label, await reader.findControls(label))
  const suggest = async (item: Item): Promise<Suggestion> => {
    const own = labelsOf(item).map((text) => {
      const [before = '', after = ''] = item.text.split(text)
      const use = { text, form: 'bold', sentence: { before, after } } as const
      return { text, verdict: settleName([use], (label) => sightings.get(label) ?? []) }
    })
    const first = own.find(({ verdict }) => verdict !== 'absent') ?? own[0]
    if (!first) return { why: 'it names no control' }
    const { text, verdict } = first
    return typeof verdict === 'string'
      ? { why: `${quote(text)} ${DOUBTS[verdict]}` }
      : { region: await reader.format(verdict.box) }
  }
  return { by: 'named controls', items: await Promise.all(items.map(suggest)) }
}

/** An item that starts with a control explains that one, and only mentions the others. */
function labelsOf(item: Item): string[] {
  const leading = leadingControlOf(item)
  return leading === undefined ? item.controls : [leading]
}
