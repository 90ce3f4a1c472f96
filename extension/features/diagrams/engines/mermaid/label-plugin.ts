import type * as Mermaid from 'mermaid' with { 'resolution-mode': 'import' }
import { round } from '../../../../base/geometry/round'
import { editFirstTag, editTags } from '../../../../base/html/edit-tags'
import { encodeAttribute } from '../../../../base/html/escape'
import { startTagsOf } from '../../../../base/html/tokenize'
import { lazily } from '../../../../base/lazily'
import type * as Formulas from '../../../../base/math/draw-formulas'
import { quote } from '../../../../base/text/phrases'
import type { Remark } from '../drawing-job'
import { findIcon, type Icon } from './icon-packs'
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
          return icon ? this.slots.add(drawIcon(icon, size, size, colour)) : fallbackPrefix ? null : this.slots.add('')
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

  private iconNamed(name: string): Icon | undefined {
    const icon = findIcon(name, this.packs)
    if (typeof icon !== 'string') {
      this.hasColours ||= hasColours(icon)
      return icon
    }
    const subject = icon.startsWith('run ') ? 'an icon' : `the icon ${quote(name)}`
    this.faults.set(name.replace(/^.*:/, ''), `${subject} is left out; ${icon}`)
    return undefined
  }

  private iconBox(name: string, height: number) {
    const icon = this.iconNamed(name)
    const width = icon ? (height * icon.viewBox[2]) / icon.viewBox[3] : 0
    return { width, height, baseline: height * ICON_BASELINE, node: this.slots.add(icon ? drawIcon(icon, width, height) : '') }
  }

  private formulaBox(source: string, em: number) {
    const [drawn] = loadFormulas().drawFormulas([{ source, isAsciiMath: false, isBlock: true }], 'none')
    if (!drawn || 'fault' in drawn) {
      this.faults.set(source, `the formula ${quote(source)} shows as it was typed (${drawn?.fault ?? ''}); correct its TeX`)
      return undefined
    }
    const width = drawn.width * em
    const height = drawn.height * em
    // Its marks for the page's style sheet would only make the file larger.
    const bare = editTags(drawn.svg, (tag) => {
      for (const name of tag.attributeNames) if (/^(?:data-|aria-|role$|focusable$)/.test(name)) tag.remove(name)
    })
    const svg = editFirstTag(bare, (root) =>
      root.remove('style').set('width', round(width)).set('height', round(height)).set('overflow', 'visible').setText('aria-label', source),
    )
    this.hasColours ||= hasColours({ body: svg })
    return { width, height, baseline: height - drawn.depth * em, node: this.slots.add(svg) }
  }
}

function drawIcon({ body, viewBox }: Icon, width: number, height: number, colour?: string): string {
  const paint = colour === undefined ? '' : ` color="${encodeAttribute(colour)}"`
  const box = `width="${round(width)}" height="${round(height)}" viewBox="${encodeAttribute(viewBox.join(' '))}"`
  return `<svg xmlns:xlink="http://www.w3.org/1999/xlink" ${box}${paint}>${body}</svg>`
}

function hasColours({ body }: Pick<Icon, 'body'>): boolean {
  return startTagsOf(body).some((tag) =>
    ['fill', 'stroke', 'stop-color'].some((name) => !/^(?:none|currentColor)$/.test(tag.get(name) ?? 'none')),
  )
}
