import type * as Mermaid from 'mermaid'
import { round } from '../../../../base/geometry/round'
import { encodeAttribute } from '../../../../base/html/escape'
import { Markup } from '../../../../base/html/markup'
import { startTagsOf } from '../../../../base/html/tokenize'
import { readViewBox } from '../../../../base/images/read-svg-size'
import { lazily } from '../../../../base/lazily'
import type * as Formulas from '../../../../base/math/draw-formulas'
import { quote } from '../../../../base/text/phrases'
import type { Remark } from '../drawing-job'
import { findIcon, type Glyph } from './icon-packs'
import { Slots } from './slots'

const ICON_IN_LABEL = /\bfa[bklrs]?:fa-[\w-]+/
/** How far an icon in a label stands on the baseline, as a share of its height. */
const ICON_BASELINE = 0.875
/** TeX's letters are smaller than those of a label. */
const FORMULA_SCALE = 1.15

const loadFormulas = lazily<typeof Formulas>(__dirname, '../../../../base/math/draw-formulas')

/** Draws the icons and formulas of one diagram. */
export class LabelPlugin {
  readonly slots = new Slots()
  /** Some icon has colours of its own. */
  hasColours = false
  /** By what was typed. */
  private readonly faults = new Map<string, string>()

  constructor(private readonly packs: readonly string[]) {}

  get extension(): Mermaid.ExtensionPlugin {
    return {
      id: 'antora-figures-labels',
      claims: ['icons'],
      inline: [
        { open: '$$', close: '$$', box: (source, { font }) => this.formulaBox(source, font.size * FORMULA_SCALE) },
        { pattern: ICON_IN_LABEL, box: (name, { font }) => this.iconBox(name, font.size) },
      ],
      glyphs: {
        glyph: (name, { size, paint, fallbackPrefix }) => {
          // ZenUML asks for the stereotypes that it has no picture of, and does without.
          if (name.startsWith('zenuml:')) return undefined
          const icon = this.iconNamed(name)
          const colour = typeof paint === 'string' && !paint.startsWith('url(') ? paint : undefined
          // An architecture diagram shows a question mark.
          return icon ? this.slots.add(fitInto(icon, size, size, colour)) : fallbackPrefix ? null : this.slots.add('')
        },
      },
    }
  }

  /** One for each thing to do, at the first line that needs it. */
  remarksOn(lines: readonly string[]): Remark[] {
    const remarks = Array.from(this.faults, ([typed, text]) => ({
      text,
      lineIndex: lines.findIndex((line) => line.includes(typed)),
    }))
    return remarks.filter(({ text }, index) => remarks.findIndex((other) => other.text === text) === index)
  }

  private iconNamed(name: string): Glyph | undefined {
    const icon = findIcon(name, this.packs)
    if (typeof icon !== 'string') {
      this.hasColours ||= hasColours(icon)
      return icon
    }
    this.faults.set(name.replace(/^.*:/, ''), icon)
    return undefined
  }

  private iconBox(name: string, height: number) {
    const icon = this.iconNamed(name)
    const width = icon ? (height * icon.view.width) / icon.view.height : 0
    return {
      width,
      height,
      baseline: height * ICON_BASELINE,
      node: this.slots.add(icon ? fitInto(icon, width, height) : ''),
    }
  }

  private formulaBox(source: string, em: number) {
    const [drawn] = loadFormulas().drawFormulas([{ source, isAsciiMath: false, isBlock: true }], 'none')
    if (!drawn || 'fault' in drawn) {
      this.faults.set(
        source,
        `the formula ${quote(source)} shows as it was typed (${drawn?.fault ?? ''}); correct its TeX`,
      )
      return undefined
    }
    const width = drawn.width * em
    const height = drawn.height * em
    const svg = new Markup(drawn.svg)
    // Its marks for the page's style sheet would only make the file larger.
    for (const { tag } of svg.elements.slice(1))
      for (const name of tag.attributeNames) if (name.startsWith('data-')) tag.remove(name)
    const [root] = svg.elements
    const view = readViewBox(root?.tag.get('viewBox'))
    if (!root || !view) return undefined
    svg.replace(root.tag, '<g>')
    svg.replace({ start: root.content.end, end: root.end }, '</g>')
    const glyph = { name: source, view, body: svg.toString() }
    this.hasColours ||= hasColours(glyph)
    return { width, height, baseline: height - drawn.depth * em, node: this.slots.add(fitInto(glyph, width, height)) }
  }
}

/** A group, since a page's rules for the size of an `svg` would reach an inner one. */
function fitInto({ name, body, view }: Glyph, width: number, height: number, colour?: string): string {
  const scale = Math.min(width / view.width, height / view.height)
  const x = (width - view.width * scale) / 2 - view.x * scale
  const y = (height - view.height * scale) / 2 - view.y * scale
  const transform = `translate(${round(x)} ${round(y)}) scale(${round(scale, 6)})`
  const paint = colour === undefined ? '' : ` color="${encodeAttribute(colour)}"`
  return `<g xmlns:xlink="http://www.w3.org/1999/xlink" aria-label="${encodeAttribute(name)}" transform="${transform}"${paint}>${body}</g>`
}

function hasColours({ body }: Glyph): boolean {
  return startTagsOf(body).some((tag) =>
    ['fill', 'stroke', 'stop-color'].some((name) => !/^(?:none|currentColor)$/.test(tag.get(name) ?? 'none')),
  )
}
