import { withoutEmbeddings } from '../text/direction'
import { Markup, textOf, type Element } from './markup'

/** The plain text of each label in an SVG, once. */
export function labelsOf(svg: string): string[] {
  return [...new Set(textsOf(svg))].filter(Boolean)
}

/** The plain text of each `text` element, in order. */
export function textsOf(svg: string): string[] {
  return new Markup(svg).named('text').map(wordsOf)
}

/** A span with a position of its own starts a line. Any other only changes the style. */
export function wordsOf(label: Element): string {
  const standIn = (element: Element): string | undefined => {
    const startsLine = element.name === 'tspan' && ['x', 'y', 'dy'].some((name) => element.tag.get(name) !== undefined)
    return startsLine ? ` ${textOf(element, standIn)}` : undefined
  }
  return withoutEmbeddings(textOf(label, standIn)).replace(/\s+/g, ' ').trim()
}
