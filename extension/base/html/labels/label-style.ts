import type { Cascade } from '../../css/cascade'
import type { Element } from '../markup'
import { toPixels } from '../../images/read-svg-size'
import { isBoldWeight } from '../../text/measure-text'

/** How a stretch of an HTML label looks. */
export interface LabelStyle {
  size: number
  family: string
  isBold: boolean
  isItalic: boolean
  decoration: string
  colour: string
  /** Behind its words. */
  ground?: string
  /** Where its words lead. */
  link?: string
  /** How far it is lowered, in pixels. */
  shift: number
  align: string
  wraps: boolean
  /** As a share of `size`. */
  lineHeight: number
  isHidden: boolean
}

export const FIRST_STYLE: LabelStyle = {
  size: 16,
  family: 'sans-serif',
  isBold: false,
  isItalic: false,
  decoration: 'none',
  colour: '#000',
  shift: 0,
  align: 'left',
  wraps: true,
  lineHeight: 1.2,
  isHidden: false,
}

const BOLD = { 'font-weight': 'bold' }
const ITALIC = { 'font-style': 'italic' }
const FIXED = { 'font-family': 'monospace' }
const SMALLER = { 'font-size': '0.83em' }

/** What a browser gives these elements by itself. */
const OF_ELEMENTS: Readonly<Partial<Record<string, Record<string, string>>>> = {
  ...{ b: BOLD, strong: BOLD, th: BOLD, h4: BOLD, h5: BOLD, h6: BOLD, i: ITALIC, em: ITALIC },
  ...{ code: FIXED, tt: FIXED, pre: FIXED, small: SMALLER, sub: SMALLER, sup: SMALLER },
  h1: { ...BOLD, 'font-size': '2em' },
  h2: { ...BOLD, 'font-size': '1.5em' },
  h3: { ...BOLD, 'font-size': '1.17em' },
  u: { 'text-decoration': 'underline' },
  s: { 'text-decoration': 'line-through' },
  strike: { 'text-decoration': 'line-through' },
  center: { 'text-align': 'center' },
}
/** As shares of the size of the text around them. */
const SHIFTS: Readonly<Partial<Record<string, number>>> = { sub: 0.2, sup: -0.35 }
/** In pixels, for `<font size>` from 1. */
const FONT_SIZES = [10, 13, 16, 18, 24, 32, 48]
/** Attributes of HTML and of SVG that do the work of a property. */
const ATTRIBUTES = { color: 'color', 'font-family': 'face', 'text-align': 'align' }

export function styleOf(element: Element, outer: LabelStyle, cascade: Cascade): LabelStyle {
  const { name, tag } = element
  const declared = cascade.declaredFor(element)
  const attributes: Partial<Record<string, string>> = ATTRIBUTES
  const get = (property: string) => {
    const value =
      declared.get(property) ??
      tag.getText(attributes[property] ?? property) ??
      tag.getText(property) ??
      OF_ELEMENTS[name]?.[property]
    return /^(?:|inherit|initial|unset)$/.test(value ?? '') ? undefined : value
  }
  const ofFont = name === 'font' ? FONT_SIZES[Number(tag.get('size')) - 1] : undefined
  const size = lengthOf(get('font-size'), outer.size) ?? ofFont ?? outer.size
  const weight = get('font-weight')
  const slant = get('font-style')
  const spaces = get('white-space')
  const ground = get('background-color') ?? get('background')
  return {
    size,
    family: get('font-family') ?? outer.family,
    isBold: weight === undefined ? outer.isBold : isBoldWeight(weight),
    isItalic: slant === undefined ? outer.isItalic : slant !== 'normal',
    decoration: get('text-decoration')?.match(/underline|line-through/)?.[0] ?? outer.decoration,
    colour: get('color') ?? outer.colour,
    ground: ground === undefined || /^(?:none|transparent)$/.test(ground) ? outer.ground : ground,
    link: (name === 'a' ? tag.getText('href') : undefined) ?? outer.link,
    shift: outer.shift + (SHIFTS[name] ?? 0) * outer.size,
    align: get('text-align') ?? outer.align,
    wraps: spaces === undefined ? outer.wraps : !/^(?:nowrap|pre)$/.test(spaces),
    lineHeight: lineHeightOf(get('line-height'), size) ?? outer.lineHeight,
    isHidden: outer.isHidden || get('display') === 'none' || get('visibility') === 'hidden',
  }
}

function lengthOf(value: string | undefined, em: number): number | undefined {
  if (value?.endsWith('%')) return (Number.parseFloat(value) * em) / 100
  return value?.endsWith('em') && !value.endsWith('rem') ? Number.parseFloat(value) * em : toPixels(value)
}

function lineHeightOf(value: string | undefined, size: number): number | undefined {
  if (value === 'normal') return FIRST_STYLE.lineHeight
  if (Number(value) > 0) return Number(value)
  const length = lengthOf(value, size)
  return length && length / size
}
