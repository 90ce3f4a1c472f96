import { Cascade } from '../../../../base/css/cascade'
import { round } from '../../../../base/geometry/round'
import { encodeAttribute, escapeText } from '../../../../base/html/escape'
import { linesOf, widthOf, type Run } from '../../../../base/html/labels/label-lines'
import type { LabelStyle } from '../../../../base/html/labels/label-style'
import type { Element, Node } from '../../../../base/html/markup'
import { isMonospace } from '../../../../base/text/measure-text'
import { familiesOf } from './fonts'

/** We measure in Arial. D2's font takes about this share of that width. */
const NARROWING = 0.92
/** A line may be this much over its room by our measure, and still have fitted by D2's. */
const DOUBT = 1.12
const PHRASES = new Cascade(['code,kbd{font-family:monospace;font-size:85%}del{text-decoration:line-through}'])

/** The lines of words that `nodes` of `parent` make. They are broken only where D2 has left too little room. */
export function breakWords(parent: Element, nodes: Node[], style: LabelStyle, room: number): Run[][] {
  const within = (width: number) =>
    linesOf({ ...parent, name: 'p', children: nodes }, style, PHRASES, width).map(({ runs }) => runs)
  const whole = within(Infinity)
  return whole.every((runs) => estimateWidth(runs) <= room * DOUBT) ? whole : within(room / NARROWING)
}

export function estimateWidth(runs: readonly Run[]): number {
  return runs.reduce((sum, run) => sum + widthOf([run]) * (isMonospace(run.style.family) ? 1 : NARROWING), 0)
}

export interface Pen {
  /** D2's name for its font in this drawing. */
  family: string
  linkColour: string
}

/** One line as SVG text, with its top at `top`. The reader's browser puts its runs side by side. */
export function drawWords(
  runs: readonly Run[],
  block: LabelStyle,
  place: { x: number; top: number; anchor?: string },
  pen: Pen,
): string {
  if (runs.every(({ text }) => !text)) return ''
  const y = place.top + block.size * (block.lineHeight / 2 + 0.35)
  const anchor = place.anchor ? ` text-anchor="${place.anchor}"` : ''
  const own = attributesOf(block, pen)
  const spans = runs.map(({ text, style }) => {
    const differences = attributesOf(style, pen).filter((attribute) => !own.includes(attribute))
    const span =
      differences.length > 0 ? `<tspan ${differences.join(' ')}>${escapeText(text)}</tspan>` : escapeText(text)
    return style.link === undefined ? span : `<a href="${encodeAttribute(style.link)}">${span}</a>`
  })
  return `<text x="${round(place.x)}" y="${round(y)}"${anchor} ${own.join(' ')} xml:space="preserve">${spans.join('')}</text>`
}

function attributesOf(style: LabelStyle, { family, linkColour }: Pen): string[] {
  const values = {
    'font-family': familiesOf(family, isMonospace(style.family)),
    'font-size': String(round(style.size)),
    'font-weight': style.isBold ? '600' : '400',
    'font-style': style.isItalic ? 'italic' : 'normal',
    fill: style.link === undefined ? style.colour : linkColour,
    ...(style.decoration !== 'none' && { 'text-decoration': style.decoration }),
    ...(style.shift !== 0 && { 'baseline-shift': String(round(-style.shift)) }),
  }
  return Object.entries(values).map(([name, value]) => `${name}="${encodeAttribute(value)}"`)
}
