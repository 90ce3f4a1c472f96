import type { Element } from '@xmldom/xmldom'
import { escapeText } from '../../../../base/html/escape'
import { editFirstTag } from '../../../../base/html/edit-tags'
import { findStartTag } from '../../../../base/html/tokenize'
import type { EngineHooks } from './load-engine'

const SVG = 'http://www.w3.org/2000/svg'
const SHADOW =
  '<filter id="shadow" filterUnits="userSpaceOnUse"><feDropShadow dx="4" dy="4" stdDeviation="2" flood-opacity=".4"/></filter>'
const DIRECTIONS: Readonly<Partial<Record<string, string>>> = {
  '|': 'x1="0" y1="0" x2="1" y2="0"',
  '-': 'x1="0" y1="0" x2="0" y2="1"',
  '/': 'x1="0" y1="0" x2="1" y2="1"',
  '\\': 'x1="0" y1="1" x2="1" y2="0"',
}

/** Takes down, for one drawing, what the engine's own SVG writer would drop. */
export class Sheet implements Omit<EngineHooks, 'shade' | 'hasOverflowed'> {
  source: string[] = []
  readonly notices = new Set<string>()
  /** Graphviz has found no place for an edge or a label. */
  hasUnplaced = false
  hasBlankImage = false
  hasOverflowed = false
  private kind = ''
  private readonly definitions = new Map<string, string>()

  onSource(lines: string[]): void {
    this.source = lines
  }

  onKind(factory: string | null): void {
    const name =
      /\b(?:PSystem)?(\w+?)(?:Diagram)?Factory/.exec(factory ?? '') ?? /^@start([a-z]+)/.exec(this.source[0] ?? '')
    this.kind = name?.[1]?.toUpperCase().replace(/^NW$/, 'NWDIAG') ?? ''
  }

  onNotice(text: string): void {
    this.notices.add(text.replace(/\s+/g, ' ').trim())
  }

  onCaught(error: unknown): void {
    this.hasOverflowed ||= error instanceof RangeError && error.message.includes('call stack')
  }

  /** PlantUML tells the parts of a layout by their colours, and skips one that does not come back. */
  onLayout(graph: string, svg: string): void {
    const placed = new Set(svg.match(/#[\da-f]{6}/g))
    const visible = graph.split('\n').filter((line) => line.includes('->') && !line.includes('style=invis'))
    this.hasUnplaced ||= visible.some((edge) =>
      edge.match(/#[\dA-F]{6}/g)?.some((colour) => !placed.has(colour.toLowerCase())),
    )
  }

  onPixels(rgba: Uint8Array): void {
    this.hasBlankImage ||= rgba.every((value) => value === 0)
  }

  openLink(parent: Element, url: string, tooltip: string): Element {
    const [link, title] = [url ? 'a' : 'g', 'title'].map((name) => parent.ownerDocument?.createElementNS(SVG, name))
    if (!link || !title) return parent
    if (url) link.setAttribute('href', url)
    if (tooltip && tooltip !== url) link.appendChild(title).textContent = tooltip.replaceAll('\\n', '\n')
    parent.appendChild(link)
    return link
  }

  gradient(from: string, to: string, direction: string): string {
    const id = `gradient-${from}-${to}-${Object.keys(DIRECTIONS).indexOf(direction)}`.replaceAll('#', '')
    const stops = [from, to].map((colour, index) => `<stop offset="${index}" stop-color="${escapeText(colour)}"/>`)
    this.definitions.set(
      id,
      `<linearGradient id="${id}" ${DIRECTIONS[direction] ?? ''}>${stops.join('')}</linearGradient>`,
    )
    return `url(#${id})`
  }

  onShape(element: Element, hasShadow: boolean): void {
    if (!hasShadow) return
    element.setAttribute('filter', 'url(#shadow)')
    this.definitions.set('shadow', SHADOW)
  }

  /** The engine's SVG, with its kind as the jar gives it, and what its shapes refer to. */
  complete(svg: string): string {
    const end = findStartTag(svg)?.end ?? 0
    const definitions = this.definitions.size > 0 ? `<defs>${[...this.definitions.values()].join('')}</defs>` : ''
    const root = editFirstTag(svg.slice(0, end), (tag) => tag.set('data-diagram-type', this.kind))
    return root + definitions + svg.slice(end)
  }
}
