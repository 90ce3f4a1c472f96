import { decodeHTML } from '../parsers'
import { applyEdits, insertion, replacement, type Edit, type Span } from '../text/edits'
import type { StartTag } from './start-tag'
import { tokensOf, type Characters, type ReadOptions } from './tokenize'

const VOID = new Set('area base br col embed hr img input link meta param source track wbr'.split(' '))
/** What these hold is no part of the page's text. */
const UNSHOWN = new Set(['script', 'style'])

/** It spans from its start tag to its end tag. One that is never closed ends where the element around it does. */
export interface Element extends Span {
  kind: 'element'
  /** In lower case. */
  name: string
  tag: StartTag
  content: Span
  parent: Element | undefined
  children: Node[]
}

export type Leaf = Characters & { parent: Element | undefined }

export type Node = Element | Leaf

/** A piece of HTML or SVG as a tree, to read or edit. Whatever is not edited is written back byte for byte. */
export class Markup {
  /** The nodes at the top. */
  readonly children: Node[] = []
  /** All of them, in the order of the source. */
  readonly elements: Element[] = []
  readonly leaves: Leaf[] = []
  private readonly edits: Edit[] = []

  constructor(
    readonly source: string,
    options?: ReadOptions,
  ) {
    let open: Element | undefined
    for (const token of tokensOf(source, options)) {
      if (token.kind === 'end') open = close(open, token.name, token)
      else if (token.kind === 'start') open = this.addElement(token, open)
      else this.addLeaf(Object.assign(token, { parent: open }))
    }
  }

  named(...names: string[]): Element[] {
    return this.elements.filter(({ name }) => names.includes(name))
  }

  slice({ start, end }: Span): string {
    return this.source.slice(start, end)
  }

  /** `rewrite` gets the stretch with the edits inside it applied. A change to an element's `tag` needs no call. */
  rewrite({ start, end }: Span, rewrite: Edit['rewrite']): void {
    this.edits.push({ start, end, rewrite })
  }

  replace(span: Span, html: string): void {
    this.edits.push(replacement(span, html))
  }

  insert(position: number, html: string): void {
    this.edits.push(insertion(position, html))
  }

  toString(): string {
    const tags = this.elements.filter(({ tag }) => tag.isEdited).map(({ tag }) => replacement(tag, tag.toString()))
    return applyEdits(this.source, [...tags, ...this.edits])
  }

  /** Returns the element that is open after it. */
  private addElement(tag: StartTag, parent: Element | undefined): Element | undefined {
    const isEmpty = tag.isSelfClosing || VOID.has(tag.name)
    const end = isEmpty ? tag.end : this.source.length
    const { name, start } = tag
    const content = { start: tag.end, end }
    const element: Element = { kind: 'element', name, tag, start, end, content, parent, children: [] }
    this.elements.push(element)
    ;(parent ?? this).children.push(element)
    return isEmpty ? parent : element
  }

  private addLeaf(leaf: Leaf): void {
    this.leaves.push(leaf)
    ;(leaf.parent ?? this).children.push(leaf)
  }
}

/** An end tag closes the nearest element of its name, and all that is open inside that. A stray one closes nothing. */
function close(open: Element | undefined, name: string, endTag: Span): Element | undefined {
  const closed = open?.name === name ? open : open && findAncestor(open, (element) => element.name === name)
  if (!closed) return open
  for (let inner = open; inner && inner !== closed; inner = inner.parent) inner.end = inner.content.end = endTag.start
  closed.content.end = endTag.start
  closed.end = endTag.end
  return closed.parent
}

/** The nearest. */
export function findAncestor(node: Node, test: (element: Element) => boolean): Element | undefined {
  let element = node.parent
  while (element && !test(element)) element = element.parent
  return element
}

export function childElements({ children }: Pick<Element, 'children'>): Element[] {
  return children.filter((node) => node.kind === 'element')
}

/** The plain text. `standIn` may give an element other text than what it holds. */
export function textOf(
  { children }: Pick<Element, 'children'>,
  standIn?: (element: Element) => string | undefined,
): string {
  let text = ''
  for (const node of children) {
    if (node.kind === 'element') text += standIn?.(node) ?? (UNSHOWN.has(node.name) ? '' : textOf(node, standIn))
    else if (node.kind === 'text') text += decodeHTML(node.content)
    else if (node.kind === 'cdata') text += node.content
  }
  return text
}

/** The HTML without its tags and comments, but for the tags of the elements that `keeps`. It stays HTML-encoded. */
export function withoutTags(
  { children }: Pick<Element, 'children'>,
  { keeps, drops }: Partial<Record<'keeps' | 'drops', (element: Element) => boolean>> = {},
): string {
  return children
    .map((node) => {
      if (node.kind !== 'element') return node.kind === 'text' ? node.content.replaceAll('<', '&lt;') : ''
      if (UNSHOWN.has(node.name) || drops?.(node)) return ''
      const inner = withoutTags(node, { keeps, drops })
      return keeps?.(node) ? `<${node.name}>${inner}</${node.name}>` : inner
    })
    .join('')
}
