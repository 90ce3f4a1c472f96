import { escapeAttribute, escapeText } from '../../../../base/html/escape'
import { Markup } from '../../../../base/html/markup'
import type { StartTag } from '../../../../base/html/start-tag'

// Mermaid gives each node of its syntax tree an ID such as `n:A` or `e:A>B#2`, and puts it on what that node draws.

interface SyntaxNode {
  id: string
  type: string
  range: { start: number; end: number }
  children?: SyntaxNode[]
  arrow?: string
  linkRange?: { start: number; end: number }
}

/** These could meet the style sheet of a page, or only make the file larger. */
const UNNEEDED = ['class', 'data-id', 'data-ast', 'data-color-id']

/** Replaces Mermaid's own marks with those that `findMarkedParts` reads. */
export function markParts(svg: string, tree: SyntaxNode, source: string): string {
  const markup = new Markup(svg)
  const drawn = new Set(markup.elements.flatMap(({ tag }) => tag.getText('data-ast') ?? []))
  const { lines, oneWay } = survey(tree, drawn, source)
  const edgesByOwnId = new Map<string | undefined, string>()
  let participant = ''

  function mark(tag: StartTag): void {
    const [ast, classes] = [tag.getText('data-ast'), tag.get('class') ?? '']
    // A participant's group holds its whole lifeline, and its name twice.
    if (ast !== undefined && /^participant\b/.test(classes)) participant = ast
    else if (/\bactor-bottom\b/.test(classes)) tag.setText('data-repeats', participant)
    else if (/\bactor-top\b/.test(classes)) describe(tag, participant)
    else if (ast !== undefined) describe(tag, ast)
    else if (/^edge(?:Label|Terminals)\b/.test(classes) && edgesByOwnId.has(tag.get('data-id')))
      tag.setText('data-part', edgesByOwnId.get(tag.get('data-id')) ?? '')
    for (const name of UNNEEDED) tag.remove(name)
  }

  function describe(tag: StartTag, id: string): void {
    const [, kind = '', rest = ''] = /^([^:]*):?(.*)/s.exec(id) ?? []
    const [from = '', to] = rest.replace(/#\d+$/, '').split(kind.length === 1 ? '>' : '->')
    tag.setText('data-part', id)
    if (lines.has(id)) tag.set('data-source-line', [...(lines.get(id) ?? [])].join(' '))
    if (to !== undefined) {
      edgesByOwnId.set(tag.get('data-id'), id)
      tag.set('data-from', nameOf(from)).set(oneWay.has(id) ? 'data-to' : 'data-with', nameOf(to))
    } else if (/^[np]$/.test(kind) || !/^[\d.]*$|#/.test(rest)) tag.set('data-name', nameOf(rest))
  }

  for (const { tag } of markup.elements) mark(tag)
  return markup.toString()
}

/** The lines that mention each drawn node, and the edges that point one way. */
function survey(tree: SyntaxNode, drawn: ReadonlySet<string>, source: string) {
  const [lines, oneWay] = [new Map<string, Set<number>>(), new Set<string>()]
  const lineAt: number[] = source.split('\n').flatMap((line, index) => Array<number>(line.length + 1).fill(index))
  const visit = ({ id, type, range, children = [], arrow, linkRange }: SyntaxNode, takenLine?: number): void => {
    const first = id.replace(/@\d+$/, '')
    // A subgraph may be mentioned as a node.
    const own = [id, first, first.replace(/^n:/, 's:')].find((candidate) => drawn.has(candidate))
    const line = lineAt[range.start] ?? 0
    // `Note over A` stands for the note, and not for A.
    if (own !== undefined && line !== takenLine) {
      const mentions = (lines.get(own) ?? new Set()).add(line)
      lines.set(own, children.length > 0 ? mentions : mentions.add(lineAt[range.end - 1] ?? line))
    }
    const link = linkRange ? source.slice(linkRange.start, linkRange.end) : ''
    if (type === 'Transition' || (type === 'Message' && !arrow?.startsWith('bi')) || /^[^<]*[-=.]>/.test(link))
      oneWay.add(id)
    for (const child of children) visit(child, own === undefined ? takenLine : line)
  }
  visit(tree)
  return { lines, oneWay }
}

/** HTML-encoded. The two states that are written `[*]` go by `start` and `end`. */
function nameOf(typed: string): string {
  const name = typed.replace(/%([\dA-F]{2})/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))
  return escapeAttribute(escapeText(name.replace('[*]', '')))
}
