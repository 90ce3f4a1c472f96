import { childElements, findAncestor, textOf, type Element, type Markup, type Node } from '../../../base/html/markup'
import { decodeHTML } from '../../../base/parsers'
import type { Span } from '../../../base/text/edits'

/** A name in any of these is left alone. A table's head and a collapsible's title are headings too. */
const CLOSED_ELEMENTS = /^(?:h[1-6]|a|thead|summary|pre|svg|button|label|object)$/
const CLOSED_CLASSES = ['no-hotspot', 'conum', 'caret', 'footnote']
/** Between the levels of a menu path, as HTML: `>`, and the arrows and angles that writers use for it. */
const SEPARATOR = /\s*(?:-?&gt;|&#8594;|&#8250;|[→›»▸►])\s*/g
const ONLY_A_SEPARATOR = /^\s*(?:-?>|[→›»▸►])\s*$/

/** Words that may be the label of a control. Its span is the HTML that a trigger would wrap. */
export interface Name extends Span {
  text: string
  /** The element that makes it a name. */
  element: Element
  form: 'bold' | 'button' | 'level' | 'term' | 'cell'
  /** For a level: all levels of its menu path, itself among them. */
  path?: Name[]
}

/** In the order of the page. A name that holds others, as a cell may, comes before them. */
export function findNames(page: Markup): Name[] {
  const names = page.elements.flatMap((element) => (mayName(element) && isOpen(element) ? namesOf(element, page) : []))
  joinPaths(names, page)
  return names.filter(({ text }) => text)
}

function mayName({ name }: Element): boolean {
  return name === 'strong' || name === 'b' || name === 'dt' || name === 'td' || name === 'th'
}

function isOpen(element: Element): boolean {
  const isClosed = ({ name, tag }: Element) =>
    CLOSED_ELEMENTS.test(name) || CLOSED_CLASSES.some((it) => tag.hasClass(it))
  return !isClosed(element) && !findAncestor(element, isClosed)
}

function namesOf(element: Element, page: Markup): Name[] {
  const { name, tag } = element
  if (name === 'dt' || tag.hasClass('hdlist1')) return wholeNames(element, element, 'term')
  if (name === 'td' || name === 'th') {
    const paragraph = isNamingCell(element) ? onlyParagraphOf(element) : undefined
    return paragraph ? wholeNames(element, paragraph, 'cell') : []
  }
  if (holdsAny(element.children, isClosedInside)) return []
  const isLevel = ['menu', 'submenu', 'menuitem'].some((it) => tag.hasClass(it))
  const form = isLevel ? 'level' : tag.hasClass('button') ? 'button' : 'bold'
  return [{ ...element.content, text: tidy(textOf(element)), element, form }, ...levelsIn(element, page)]
}

/** The first of its row, or one of a header column, which is bold. */
function isNamingCell(cell: Element): boolean {
  return (
    cell.tag.hasClass('tableblock') && (cell.name === 'th' || (cell.parent && childElements(cell.parent)[0]) === cell)
  )
}

/** Undefined for a cell that holds more. */
function onlyParagraphOf(parent: Element): Element | undefined {
  const [only, other] = childElements(parent)
  if (!only || other) return undefined
  return only.name === 'p' ? only : only.name === 'div' ? onlyParagraphOf(only) : undefined
}

/** Several terms of a horizontal list share a cell, with a break between them. */
function wholeNames(element: Element, holder: Element, form: 'term' | 'cell'): Name[] {
  const runs: Node[][] = [[]]
  for (const node of holder.children) {
    if (form === 'term' && node.kind === 'element' && node.name === 'br') runs.push([])
    // An anchor is no link, and no part of the words.
    else if (!isAnchor(node)) runs.at(-1)?.push(node)
  }
  return runs.flatMap((children) => {
    const text = tidy(textOf({ children }))
    const isOneName = (node: Node) => node.kind === 'element' && mayName(node) && tidy(textOf(node)) === text
    // What is bold from end to end is a name already.
    if (holdsAny(children, (node) => isClosedInside(node) || isOneName(node))) return []
    return { start: children[0]?.start ?? 0, end: children.at(-1)?.end ?? 0, text, element, form }
  })
}

/** Of bold text such as "File > Export". None, if it has no separator between two levels. */
function levelsIn(element: Element, page: Markup): Name[] {
  const separators = element.children.flatMap((node) =>
    node.kind === 'text'
      ? Array.from(node.content.matchAll(SEPARATOR), ({ 0: found, index }) => ({
          start: node.start + index,
          end: node.start + index + found.length,
        }))
      : [],
  )
  if (separators.length === 0) return []
  const ends = [...separators, { start: element.content.end, end: element.content.end }]
  const levels = ends.map((next, index): Name => {
    const span = { start: ends[index - 1]?.end ?? element.content.start, end: next.start }
    return { ...span, text: tidy(textWithin(span, element, page)), element, form: 'level' }
  })
  return levels.every(({ text }) => text) ? levels : []
}

function textWithin({ start, end }: Span, { children }: Element, page: Markup): string {
  return children
    .filter((node) => node.end > start && node.start < end)
    .map((node) =>
      node.kind === 'text'
        ? decodeHTML(page.slice({ start: Math.max(start, node.start), end: Math.min(end, node.end) }))
        : textOf({ children: [node] }),
    )
    .join('')
}

/** Levels make one path if they share a macro or a bold text, and bold texts do if only a separator parts them. */
function joinPaths(names: readonly Name[], page: Markup): void {
  const innermost = names.filter((name, index) => (names[index + 1]?.start ?? Infinity) >= name.end)
  for (const [index, name] of innermost.entries()) {
    const before = innermost[index - 1]
    if (!before) continue
    const { element } = name
    const isOneMacro = element.parent === before.element.parent && element.parent?.tag.hasClass('menuseq')
    const between = page.slice({ start: before.element.end, end: element.start })
    const isOneText = element === before.element && name.form === 'level'
    if (isOneMacro || isOneText || ONLY_A_SEPARATOR.test(decodeHTML(between))) {
      name.path = before.path ??= [before]
      name.path.push(name)
    }
  }
}

function holdsAny(nodes: readonly Node[], test: (node: Node) => boolean): boolean {
  return nodes.some((node) => test(node) || (node.kind === 'element' && holdsAny(node.children, test)))
}

/** A name that holds a link is left alone, as one in a link is. */
function isClosedInside(node: Node): boolean {
  return node.kind === 'element' && (node.tag.hasClass('no-hotspot') || (node.name === 'a' && !isAnchor(node)))
}

function isAnchor(node: Node): boolean {
  return node.kind === 'element' && node.name === 'a' && node.tag.get('href') === undefined
}

function tidy(text: string): string {
  return text.replace(/\s+/g, ' ').trim()
}
