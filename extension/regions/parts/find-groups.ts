import type { Element } from '@xmldom/xmldom'
import type { Part, Stroke } from '../../model/part'
import { linesOf } from './part'

/** Where Inkscape, draw.io and hand-written files keep what an element is called. Figma uses `id`. */
const NAME_ATTRIBUTES = ['id', 'inkscape:label', 'data-cell-id', 'data-name']

/** The nodes and edges that PlantUML and Graphviz mark up as such, and all other elements that have a name. */
export function findGroups(strokes: readonly Stroke[], source: readonly string[]): { marked: Part[]; named: Part[] } {
  const byElement = new Map<Element, Stroke[]>()
  for (const stroke of strokes) {
    for (const element of stroke.path.slice(1)) {
      const own = byElement.get(element)
      if (own) own.push(stroke)
      else byElement.set(element, [stroke])
    }
  }
  const namesById = new Map(
    Array.from(byElement, ([element, own]) => [element.getAttribute('id'), nodeNamesOf(element, own, source)]),
  )
  const [marked, named]: [Part[], Part[]] = [[], []]
  for (const [element, own] of byElement) {
    const line = element.getAttribute('data-source-line')
    const [names, ends] = [nodeNamesOf(element, own, source), endsOf(element, namesById)]
    const lineIndexes = line?.split(' ').map(Number)
    const lines = own.filter(({ isClosed, text }) => !isClosed && text === undefined)
    if (ends) marked.push({ names: [], strokes: own, lineIndexes, edge: { ...ends, lines } })
    else if (names.length > 0) marked.push({ names, strokes: own, lineIndexes })
    const others = NAME_ATTRIBUTES.flatMap((attribute) => element.getAttribute(attribute)?.normalize() ?? [])
    if (others.length > 0) named.push({ names: others, strokes: own })
  }
  return { marked, named }
}

function nodeNamesOf(element: Element, own: readonly Stroke[], source: readonly string[]): string[] {
  const qualified = element.getAttribute('data-qualified-name') ?? element.getAttribute('data-entity')
  const line = source[Number(element.getAttribute('data-source-line') ?? -1)] ?? ''
  const restored = qualified && restoreName(qualified, line, own)
  if (restored) return [restored]
  if (qualified) return [qualified.slice(qualified.lastIndexOf('.') + 1), qualified].filter(Boolean)
  const title = /^(?:node|cluster)\b/.test(element.getAttribute('class') ?? '') ? titleOf(element) : ''
  return title ? [title, title.replace(/^cluster_?(?=.)/, '')] : []
}

/** PlantUML writes a dot for each character beyond ASCII, so such a name is looked up in the line that made the node. */
function restoreName(qualified: string, line: string, own: readonly Stroke[]): string | undefined {
  const fits = (name = '') => /[^ -~]/.test(name) && `.${qualified}`.endsWith(`.${name.replace(/[^ -~]/g, '.')}`)
  const alias = /\sas\s+([^\s"]+)/.exec(line)?.[1]
  if (alias !== undefined) return fits(alias) ? alias : undefined
  // In `name as "A label"` it comes first, and with no alias a node shows it.
  const names = /\sas\s+"/.test(line) ? line.match(/[\p{L}\p{N}_]+/gu) : linesOf(own).map(({ text }) => text)
  return names?.find(fits)
}

function endsOf(
  element: Element,
  namesById: ReadonlyMap<string | null, string[]>,
): Omit<NonNullable<Part['edge']>, 'lines'> | undefined {
  const kind = element.getAttribute('class')?.split(' ')[0]
  if (kind === 'link') {
    const [from = [], to = []] = [1, 2]
      .map((end) => element.getAttribute(`data-entity-${end}`) ?? '')
      .map((id) => namesById.get(id) ?? [id])
    // PlantUML orders the ends for its layout, so `a <- b` and `a -up-> b` do not tell their direction.
    return { from, to, isDirected: false }
  }
  const [, from, arrow, to] = (kind === 'edge' && /^(.*?)(->|--)(.*)$/s.exec(titleOf(element))) || []
  const withoutPort = (end: string) => [end, end.replace(/:.*/s, '')]
  return from === undefined || to === undefined
    ? undefined
    : { from: withoutPort(from), to: withoutPort(to), isDirected: arrow === '->' }
}

function titleOf(element: Element): string {
  return [...element.children].find((child) => child.localName === 'title')?.textContent?.normalize() ?? ''
}
