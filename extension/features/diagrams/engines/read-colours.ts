import type { Element } from '@xmldom/xmldom'
import { declarationsOf, declaredValue } from '../../../base/css/declarations'
import { elementsOf } from '../../../base/html/xml-elements'
import { normalize, parseColour } from './colours'

const PAINTS = ['fill', 'stroke', 'stop-color']
const BACKGROUNDS = ['background', 'background-color']

/** Whether every colour of a drawing is in `palette`, or is a grey so dark or light that its negative reads as well. */
export function usesOnly(palette: readonly string[], root: Element): boolean {
  return coloursOf(root).every((colour) => palette.includes(colour) || isFarGrey(colour))
}

function coloursOf(root: Element): string[] {
  const elements = elementsOf(root)
  const styles = new Set(elements.map((element) => element.getAttribute('style')))
  const typed = [
    ...elements.flatMap((element) => PAINTS.flatMap((name) => element.getAttribute(name) ?? [])),
    ...[...styles]
      .flatMap(declarationsOf)
      .filter(({ property }) => PAINTS.includes(property) || BACKGROUNDS.includes(property))
      .map(({ value }) => value),
  ]
  return [...new Set(typed)].map(normalize).filter((colour) => !/^(?:none|transparent|url\(.*|#\w{6}00)$/.test(colour))
}

/** Graphviz paints it as the first shape, and the others name it in the style. */
export function groundOf(root: Element): string | undefined {
  const first = elementsOf(root, 'polygon').at(0)
  const typed =
    declaredValue(root.getAttribute('style'), ...BACKGROUNDS) ??
    (first?.parentElement?.getAttribute('class') === 'graph' ? first.getAttribute('fill') : undefined)
  const colour = normalize(typed ?? 'white')
  return /^(?:#(?!f{6})[\da-f]{6}|(?!none|transparent)[a-z]+)$/.test(colour) ? colour : undefined
}

function isFarGrey(typed: string): boolean {
  const { colour } = parseColour(typed) ?? {}
  if (!colour) return false
  const least = Math.min(...colour)
  const most = Math.max(...colour)
  return most - least <= 16 && (most <= 0x38 || least >= 0xd0)
}
