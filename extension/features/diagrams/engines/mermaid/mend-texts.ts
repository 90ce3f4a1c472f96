import { childElements, Markup, textOf } from '../../../../base/html/markup'
import { measureText } from '../../../../base/text/measure-text'
import { LEAST_TEXT } from '../legibility'

/** In pixels. */
const TICK_GAP = 6

/** Mends the texts that no setting of Mermaid's reaches. `kind` is its name for the diagram. */
export function mendTexts(kind: string, drawing: string): string {
  if (kind !== 'gantt' && kind !== 'zenuml') return drawing
  const svg = new Markup(drawing)
  if (kind === 'gantt') thinDates(svg)
  else
    for (const { tag } of svg.named('text', 'tspan'))
      if (Number.parseFloat(tag.get('font-size') ?? '') < LEAST_TEXT) tag.set('font-size', LEAST_TEXT)
  return svg.toString()
}

/** Where the dates of an axis would touch, only every second or third one stays. */
function thinDates(svg: Markup): void {
  for (const axis of svg.named('g').filter(({ tag }) => tag.hasClass('grid'))) {
    const dates = childElements(axis).flatMap((tick) => childElements(tick).filter(({ name }) => name === 'text'))
    const places = dates.map(({ tag }) => Number(tag.get('x')))
    const widths = dates.map((date) => measureText(textOf(date), { size: Number(date.tag.get('font-size')) }))
    const room = Math.max(0, ...widths) + TICK_GAP
    let last = -Infinity
    for (const [index, date] of dates.entries()) {
      const place = places[index] ?? 0
      if (place - last < room) svg.replace(date, '')
      else last = place
    }
  }
}
