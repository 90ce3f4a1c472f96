import { textOf, type Element, type Markup, type Node } from '../../base/html/markup'
import type { Look } from '../../features/hotspots/labels/look-at-figures'
import type { PageName } from './page-reading'

/** Stands for the name while its sentence is cut out. */
const PLACE = '\uE004'
const SENTENCE_END = /(?<=[.!?。])\s+(?=\p{Lu}|\uE004)/u

/** A name as plain data. `all` are the names of its page. */
export function describeName(
  look: Look,
  all: readonly Look[],
  page: Markup,
): Omit<PageName, 'figures' | 'own' | 'lights'> {
  const { name, paragraph, step } = look
  const isInnermost = ({ name: own }: Look) => !all.some(({ name: other }) => other !== own && isWithin(other, own))
  const fellows = all.filter((other) => (other.step ?? other.paragraph) === (step ?? paragraph) && isInnermost(other))
  const sentence = textAround(look, page)
    .split(SENTENCE_END)
    .find((text) => text.includes(PLACE))
  const [before = '', after = ''] = sentence?.split(PLACE) ?? []
  return {
    text: name.text,
    span: { start: name.start, end: name.end },
    form: name.form,
    sentence: { before: before.trimStart(), after: after.trimEnd() },
    path: name.path && { levels: name.path.map(({ text }) => text), position: name.path.indexOf(name) },
    hasLevels:
      all.some((other) => other.name.element === name.element && other.name.form === 'level' && other !== look) &&
      name.form !== 'level',
    isInListItem: step?.name === 'li',
    isOnlyName: fellows.length === 1,
  }
}

function isWithin(inner: Look['name'], outer: Look['name']): boolean {
  return inner.start >= outer.start && inner.end <= outer.end
}

/** That of a term or a cell is the rest of its item or row. */
function textAround({ name, paragraph }: Look, page: Markup): string {
  const textWithin = (nodes: readonly Node[], start: number, end: number): string =>
    nodes
      .filter((node) => node.end > start && node.start < end)
      .map((node) => {
        if (node.kind === 'element') return node.tag.hasClass('caret') ? '›' : textWithin(node.children, start, end)
        const content = page.slice({ start: Math.max(start, node.start), end: Math.min(end, node.end) })
        return node.kind === 'text' ? textOf({ children: [{ ...node, content }] }) : ''
      })
      .join('')
  const before = textWithin(paragraph.children, 0, name.start)
  const after = textWithin(paragraph.children, name.end, Infinity)
  const explanation = before.trim() || after.trim() ? undefined : explanationOf(paragraph)
  return `${before}${PLACE}${explanation ? `: ${textOf(explanation)}` : after}`.replace(/\s+/g, ' ')
}

function explanationOf(paragraph: Element): Element | undefined {
  const holder = paragraph.name === 'p' ? paragraph.parent : paragraph
  if (!holder || !/^(?:td|th|dt)$/.test(holder.name)) return undefined
  const next = holder.parent?.children.find((node) => node.kind === 'element' && node.start >= holder.end)
  return next?.kind === 'element' ? next : undefined
}
