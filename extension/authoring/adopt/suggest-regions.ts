import { middleOf, scaled, wholePixelsOf } from '../../base/geometry/boxes'
import type { Box } from '../../base/geometry/types'
import { readHeader } from '../../base/images/read-header'
import { quote } from '../../base/text/phrases'
import { formatCoordinates, scaleNumbers } from '../../regions/grammar/format-region'
import { joinRegion } from '../../regions/grammar/split-regions'
import type { Item } from '../content/page-reading'
import { findControls, type Sighting } from '../vision/controls/find-controls'
import { decodeScreenshot, type Screenshot } from '../vision/decode-screenshot'
import { findNumbers, type PaintedNumber } from '../vision/painted/find-numbers'
import { numbersOfItems } from './numbers-of-items'

/** An item's region, in pixels of the image, or why it gets none. */
export type Suggestion = { region: string } | { why: string }

export interface Suggestions {
  by: 'painted numbers' | 'named controls'
  /** One for each item. */
  items: Suggestion[]
}

const WHY = {
  absent: 'is not found',
  repeated: 'shows more than once',
  crowded: 'is among too many labels to read them all',
}

/** Throws, for an image that cannot be looked at, an error whose message goes on from its name. */
export async function suggestRegions(image: Buffer, items: readonly Item[]): Promise<Suggestions> {
  const screenshot = await decodeScreenshot(image)
  const format = (box: Box, isRound = false) => formatBox(box, isRound, screenshot, readHeader(image).format === 'svg')

  const { numbers, isGuess } = numbersOfItems(items)
  const expected = [...new Set(numbers.flat())]
  const painted = expected.length > 0 ? await findNumbers(screenshot.pixels, expected) : []
  const partsOf = ({ box, isRound, target }: PaintedNumber) => [
    format(box, isRound),
    ...(target ? [format(target)] : []),
  ]
  if (painted.length > 0) {
    const isMatch = !isGuess || expected.every((number) => painted.some((it) => it.number === number))
    const suggest = (own: readonly number[]): Suggestion => {
      const parts = painted.filter(({ number }) => own.includes(number)).flatMap(partsOf)
      if (!isMatch) return { why: 'it has no number, and the painted ones are not one for each item' }
      if (parts.length > 0) return { region: joinRegion({ parts, place: 'none' }) }
      return { why: own.length > 0 ? `the number ${own.join(' or ')} is not found` : 'it names no number' }
    }
    return { by: 'painted numbers', items: numbers.map(suggest) }
  }

  const labels = items.flatMap(labelsOf)
  const sightings = labels.length > 0 ? await findControls(screenshot.pixels, labels) : new Map<string, Sighting>()
  const suggest = (item: Item): Suggestion => {
    const own = labelsOf(item).map((label) => ({ label, seen: sightings.get(label) ?? 'absent' }))
    const first = own.find(({ seen }) => seen !== 'absent') ?? own[0]
    if (!first) return { why: 'it names no control' }
    return typeof first.seen === 'string'
      ? { why: `${quote(first.label)} ${WHY[first.seen]}` }
      : { region: format(first.seen) }
  }
  return { by: 'named controls', items: items.map(suggest) }
}

/** An item that starts with a control explains that one, and only mentions the others. */
function labelsOf({ text, controls }: Item): string[] {
  const start = text.replace(/^[^\p{L}]*(?:the\s)?/iu, '')
  return controls[0] !== undefined && start.startsWith(controls[0]) ? controls.slice(0, 1) : controls
}

/** Whole pixels suit a raster image, and percent a drawing. */
function formatBox(seen: Box, isRound: boolean, { pixels, size }: Screenshot, isDrawing: boolean): string {
  const frame = isDrawing ? pixels : size
  const box = scaled(seen, frame.width / pixels.width, frame.height / pixels.height)
  const { x, y, width, height } = wholePixelsOf(box, { x: 0, y: 0, width: frame.width, height: frame.height })
  const middle = middleOf(box)
  const numbers = isRound ? [middle.x, middle.y, box.width / 2].map(Math.round) : [x, y, width, height]
  const kind = isRound ? 'circle' : 'rectangle'
  if (!isDrawing) return formatCoordinates({ kind, numbers, unit: 'px' })
  return formatCoordinates({ kind, numbers: scaleNumbers(numbers, frame, { width: 100, height: 100 }), unit: '%' })
}
