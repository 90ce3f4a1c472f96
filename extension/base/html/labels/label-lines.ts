import type { Cascade } from '../../css/cascade'
import { textOf, type Element } from '../markup'
import { measureText } from '../../text/measure-text'
import { styleOf, type LabelStyle } from './label-style'

const BLOCK = /^(?:p|div|center|blockquote|pre|hr|ul|ol|li|table|tr|h[1-6])$/
const UNSHOWN = /^(?:style|script|title|annotation)$/
/** A word with the space after it, or a sign of a script that has no spaces. */
const WORD = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}] ?|[^ \p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}-]+-? ?|-+ ?| /gu
/** In pixels. A browser's font is seldom ours, and a line that it kept whole should stay so. */
const SLACK = 2

export interface Run {
  text: string
  style: LabelStyle
}

export interface Line {
  runs: Run[]
  /** Of the block that holds it. */
  style: LabelStyle
}

export function widthOf(runs: readonly Run[]): number {
  return runs.reduce((sum, { text, style }) => sum + measureText(text, style), 0)
}

/** The lines of the HTML in `label`, broken to `room` pixels where its style allows that. */
export function linesOf(label: Element, style: LabelStyle, cascade: Cascade, room: number): Line[] {
  const lines: Line[] = []
  let line: Line | undefined
  const visit = (element: Element, own: LabelStyle, block: LabelStyle): void => {
    const add = (text: string) => {
      if (!line && text !== ' ') lines.push((line = { runs: [], style: block }))
      line?.runs.push({ text, style: own })
    }
    if (element.name === 'li') add(bulletOf(element))
    for (const node of element.children) {
      if (node.kind !== 'element') {
        const text = textOf({ children: [node] }).replace(/[ \t\r\n]+/g, ' ')
        if (text) add(text)
        continue
      }
      const inner = styleOf(node, own, cascade)
      if (inner.isHidden || UNSHOWN.test(node.name)) continue
      if (node.name === 'br') add('')
      const isBlock = BLOCK.test(node.name)
      if (isBlock || node.name === 'br') line = undefined
      visit(node, inner, isBlock ? inner : block)
      if (isBlock) line = undefined
      else if (/^t[dh]$/.test(node.name)) add(' ')
    }
  }
  visit(label, style, style)
  return lines.flatMap((whole) => breakLine(whole, room))
}

function bulletOf(item: Element): string {
  if (item.parent?.name !== 'ol') return '• '
  const items = item.parent.children.filter((node) => node.kind === 'element')
  return `${items.indexOf(item) + 1}. `
}

function breakLine({ runs, style }: Line, room: number): Line[] {
  const broken: Run[][] = [[]]
  for (const run of runs)
    for (const word of run.text.match(WORD) ?? []) {
      const line = broken.at(-1) ?? []
      const last = line.at(-1)
      if (word === ' ' && (!last || last.text.endsWith(' '))) continue
      const mayBreak = run.style.wraps && last && (last.style === run.style || last.text.endsWith(' '))
      const isFull = mayBreak && widthOf([...line, { ...run, text: word.trimEnd() }]) > room + SLACK
      if (isFull) broken.push([{ ...run, text: word }])
      else if (last?.style === run.style) last.text += word
      else line.push({ ...run, text: word })
    }
  return broken.map((line) => ({
    style,
    runs: line.map((run) => (run === line.at(-1) ? { ...run, text: run.text.replace(/ +$/, '') } : run)),
  }))
}
