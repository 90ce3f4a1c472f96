import type { Element } from '@xmldom/xmldom'

const PAINTS = ['fill', 'stroke', 'stop-color']
const DECLARATION = /(?<![\w-])(?:fill|stroke|stop-color|background(?:-color)?)\s*:\s*([^;]+)/g
const NAMED: Readonly<Partial<Record<string, string>>> = {
  black: '#000000',
  white: '#ffffff',
  lightgrey: '#d3d3d3',
  lightgray: '#d3d3d3',
}

/** Whether every colour of a drawing is in `palette`, or is a grey so dark or light that its negative reads as well. */
export function usesOnly(palette: readonly string[], root: Element): boolean {
  return coloursOf(root).every((colour) => palette.includes(colour) || isFarGrey(colour))
}

function coloursOf(root: Element): string[] {
  const typed = [root, ...root.getElementsByTagName('*')].flatMap((element) => [
    ...PAINTS.flatMap((name) => element.getAttribute(name) ?? []),
    ...Array.from(element.getAttribute('style')?.matchAll(DECLARATION) ?? [], ([, value = '']) => value),
  ])
  return [...new Set(typed)].map(normalize).filter((colour) => !/^(?:none|transparent|url\(.*|#\w{6}00)$/.test(colour))
}

/** Graphviz paints it as the first shape, and the others name it in the style. */
export function groundOf(root: Element): string | undefined {
  const first = root.getElementsByTagName('polygon').item(0)
  const typed =
    /background(?:-color)?:([^;]+)/.exec(root.getAttribute('style') ?? '')?.[1] ??
    (first?.parentElement?.getAttribute('class') === 'graph' ? first.getAttribute('fill') : undefined)
  const colour = normalize(typed ?? 'white')
  return /^(?:#(?!f{6})[\da-f]{6}|(?!none|transparent)[a-z]+)$/.test(colour) ? colour : undefined
}

function normalize(typed: string): string {
  const colour = typed.trim().toLowerCase()
  return NAMED[colour] ?? colour.replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3')
}

function isFarGrey(colour: string): boolean {
  const channels = /^#(\w\w)(\w\w)(\w\w)(?:\w\w)?$/
    .exec(colour)
    ?.slice(1)
    .map((digits) => Number.parseInt(digits, 16))
  if (!channels) return false
  const [least, most] = [Math.min(...channels), Math.max(...channels)]
  return most - least <= 16 && (most <= 0x38 || least >= 0xd0)
}
