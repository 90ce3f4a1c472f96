import type { Cascade } from '../../../../base/css/cascade'
import { round } from '../../../../base/geometry/round'
import { encodeAttribute } from '../../../../base/html/escape'
import type { Run } from '../../../../base/html/labels/label-lines'
import { FIRST_STYLE, type LabelStyle } from '../../../../base/html/labels/label-style'
import { childElements, textOf, type Element, type Node } from '../../../../base/html/markup'
import type { Remark } from '../drawing-job'
import { breakWords, drawWords, estimateWidth, type Pen } from './markdown-text'

// D2 shows Markdown as HTML, which only a browser draws, and which the page's styles would change. So we set it as SVG
// text, in the sizes for which D2 has made room. Lengths are in pixels, unless they are in ems.

const BLOCK = /^(?:p|div|h[1-6]|ul|ol|li|pre|blockquote|hr|table)$/
const NOT_TEXT = /^(?:img|svg|video|audio|iframe|object|embed|input|script|style)$/
const HEADING_EMS = [2, 1.5, 1.25, 1, 0.875, 0.85]
const [GAP, WIDE_GAP] = [16, 24]
const CELL_PADDING = { across: 13, down: 6 }

interface Column {
  x: number
  width: number
  style: LabelStyle
}

/** The HTML of one of D2's `foreignObject` elements as SVG. `family` is D2's name for its font in this drawing. */
export function drawMarkdown(label: Element, cascade: Cascade, family: string): { svg: string; remarks: Remark[] } {
  const [root = label] = childElements(label)
  const declared = cascade.declaredFor(root)
  const [x = 0, y = 0, width = 0, height = 0] = ['x', 'y', 'width', 'height'].map((name) => Number(label.tag.get(name)))
  const colour = [declared.get('color'), declared.get('--color-fg-default')].find(
    (own) => own && !own.startsWith('var'),
  )
  const size = Number.parseFloat(declared.get('font-size') ?? '') || FIRST_STYLE.size
  const page = new Page({ family, linkColour: declared.get('--color-accent-fg') ?? '#00f' }, y)
  const ground = root.tag.getStyle('background-color')
  if (ground) page.paint(x, y, width, height, ground, 1)
  page.setBlocks(root, { x, width, style: { ...FIRST_STYLE, size, lineHeight: 1.5, colour: colour ?? '#000' } })
  const text = 'an image or other HTML in its Markdown is left out; show an image with "icon"'
  return { svg: page.drawn.join(''), remarks: holdsOther(root) ? [{ text }] : [] }
}

function holdsOther(element: Element): boolean {
  return NOT_TEXT.test(element.name) || childElements(element).some(holdsOther)
}

/** Sets blocks from top to bottom. */
class Page {
  readonly drawn: string[] = []
  /** What the last block wants below it. The first one has no gap above it. */
  private gap: number | undefined

  constructor(
    private readonly pen: Pen,
    private y: number,
  ) {}

  paint(x: number, y: number, width: number, height: number, colour: string, opacity: number): void {
    const box = `x="${round(x)}" y="${round(y)}" width="${round(width)}" height="${round(height)}"`
    this.drawn.push(`<rect ${box} fill="${encodeAttribute(colour)}" fill-opacity="${opacity}"/>`)
  }

  setBlocks(parent: Element, column: Column): void {
    let words: Node[] = []
    const flush = () => {
      this.setLines(breakWords(parent, words, column.style, column.width), column)
      words = []
    }
    for (const node of parent.children) {
      if (node.kind === 'element' && BLOCK.test(node.name)) {
        flush()
        this.setBlock(node, column)
      } else words.push(node)
    }
    flush()
  }

  private setBlock(block: Element, column: Column): void {
    const { name, parent } = block
    const ems = HEADING_EMS[Number(/^h(\d)$/.exec(name)?.[1]) - 1]
    if (ems !== undefined) this.setHeading(block, column, ems)
    else if (name === 'ul' || name === 'ol') this.setList(block, column)
    else if (name === 'pre') this.setCode(block, column)
    else if (name === 'table') this.setTable(block, column)
    else if (name === 'blockquote') this.setQuote(block, column)
    else if (name === 'hr') this.setRule(column, WIDE_GAP, column.style.size / 4)
    else this.setBlocks(block, column)
    const isInnerList = parent?.name === 'li' && name.endsWith('l')
    if (name !== 'div' && !isInnerList) this.gap = name === 'hr' ? WIDE_GAP : GAP
  }

  /** Moves to where the next thing starts. Gaps that meet count once. */
  private skip(least = 0): number {
    this.y += this.gap === undefined ? 0 : Math.max(this.gap, least)
    this.gap = 0
    return this.y
  }

  private setLines(lines: readonly Run[][], { x, style }: Column): void {
    for (const runs of lines) {
      this.drawn.push(drawWords(runs, style, { x, top: this.skip() }, this.pen))
      this.y += style.size * style.lineHeight
    }
  }

  private setRule({ x, width, style }: Column, above: number, height: number): void {
    this.paint(x, this.skip(above), width, height, style.colour, 0.25)
    this.y += height
  }

  private setHeading(heading: Element, column: Column, ems: number): void {
    const size = column.style.size * ems
    this.skip(WIDE_GAP)
    this.setBlocks(heading, { ...column, style: { ...column.style, size, isBold: true, lineHeight: 1.25 } })
    if (/^h[12]$/.test(heading.name)) this.setRule(column, size * 0.3, 1)
  }

  private setList(list: Element, { x, width, style }: Column): void {
    const indent = 2 * style.size
    const first = Number(list.tag.get('start') ?? 1)
    for (const [index, item] of childElements(list).entries()) {
      const place = { x: x + indent - style.size / 2, top: this.skip(index > 0 ? style.size / 4 : 0), anchor: 'end' }
      const text = list.name === 'ol' ? `${first + index}.` : '•'
      this.drawn.push(drawWords([{ text, style }], style, place, this.pen))
      this.setBlocks(item, { x: x + indent, width: width - indent, style })
    }
  }

  private setQuote(quotation: Element, { x, width, style }: Column): void {
    const top = this.skip()
    this.setBlocks(quotation, { x: x + style.size * 1.25, width: width - style.size * 2.25, style })
    this.paint(x, top, style.size / 4, this.y - top, style.colour, 0.25)
  }

  private setCode(code: Element, { x, width, style: outer }: Column): void {
    const style = { ...outer, family: 'monospace', size: outer.size * 0.85, lineHeight: 1.45 }
    const lines = textOf(code).trimEnd().replaceAll('\t', '    ').split('\n')
    this.paint(x, this.skip(), width, lines.length * style.size * style.lineHeight + 2 * GAP, style.colour, 0.06)
    this.y += GAP
    this.setLines(
      lines.map((text) => [{ text, style }]),
      { x: x + GAP, width, style },
    )
    this.y += GAP
  }

  private setTable(table: Element, { x, width, style: plain }: Column): void {
    const rowsOf = (element: Element): Element[] =>
      element.name === 'tr' ? [element] : childElements(element).flatMap(rowsOf)
    const rows = rowsOf(table).map((row) =>
      childElements(row).map((cell) => {
        const style = { ...plain, isBold: cell.name === 'th' }
        return { style, lines: breakWords(cell, cell.children, style, Infinity) }
      }),
    )
    const widths = (rows[0] ?? []).map(
      (_, index) =>
        2 * CELL_PADDING.across + Math.max(0, ...rows.flatMap((row) => row[index]?.lines.map(estimateWidth) ?? [])),
    )
    const lefts = widths.map((_, index) => x + widths.slice(0, index).reduce((sum, own) => sum + own, 0))
    const rule = { x, width: Math.min(width, (lefts.at(-1) ?? x) + (widths.at(-1) ?? 0) - x), style: plain }
    this.setRule(rule, 0, 1)
    for (const row of rows) {
      const top = this.y + CELL_PADDING.down
      const bottoms = row.map(({ style, lines }, index) => {
        this.y = top
        this.setLines(lines, { x: (lefts[index] ?? x) + CELL_PADDING.across, width, style })
        return this.y
      })
      this.y = Math.max(top, ...bottoms)
      this.setRule(rule, CELL_PADDING.down, 1)
    }
  }
}
