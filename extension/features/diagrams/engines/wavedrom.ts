import type { Element } from '@xmldom/xmldom'
import { createRequire } from 'node:module'
import { asDeclaration, type Declaration } from '../../../base/css/declarations'
import { nodesOf, spanOf } from '../../../base/css/parse-css'
import { editFirstTag } from '../../../base/html/edit-tags'
import { elementsOf } from '../../../base/html/xml-elements'
import { findPeer, resolvePeer } from '../../../base/optional-peer'
import { SANS_FONTS } from '../../../base/text/measure-text'
import { messageOf } from '../../../base/text/message-of'
import { quote } from '../../../base/text/phrases'
import { findCells } from '../../../regions/parts/find-cells'
import { takeCallouts } from '../read/take-callouts'
import type { DrawingJob, DrawingResult } from './drawing-job'
import type { Engine } from './engine'
import { whyTooLarge } from './wavedrom/check-size'
import { measureNames } from './wavedrom/measure-names'

interface WaveDrom {
  renderAny(index: number, source: Source, skins: object): unknown
  onml: { stringify(tree: unknown): string }
}

type Source = Partial<Record<(typeof KINDS)[number], unknown>> & { config?: { skin?: unknown } | null }

const KINDS = ['signal', 'reg', 'assign'] as const
const DARK_GROUND = '#1f1f1f'
/** Of the properties in its style sheets, those that change a drawing. */
const PROPERTY = /^(?:fill|stroke|font-(?:size|weight|style|family)$|text-anchor|opacity|\w+-baseline)/
const SETS_COLOUR = /\b(?:fill|stroke|color|style)["']?\s*:|\bclass["']?\s*:\s*["'][^"']*(?:error|warning|success)/
/** Its grey for the numbers of ticks has a contrast of 2.3 on white, and this one of 4.5. */
const [MUTED, READABLE] = ['#aaa', '#767676']

export const wavedrom: Engine = {
  names: ['wavedrom'],
  packages: ['wavedrom', 'bit-field', 'logidrom'],
  peer: { name: 'wavedrom', version: '3' },
  prepare: ({ lines }) => takeCallouts(lines),
  draw,

  finish(root) {
    applyStyleSheet(root)
    removeUnused(root)
    for (const element of elementsOf(root)) {
      if (/^(?:sans-serif|Helvetica)$/.test(element.getAttribute('font-family') ?? ''))
        element.setAttribute('font-family', SANS_FONTS)
      if (element.getAttribute('fill') === MUTED && element.textContent) element.setAttribute('fill', READABLE)
    }
  },

  findParts: findCells,
  partsOfLine(lookups, line) {
    const name = /\bname["']?\s*:\s*(["'])(.+?)\1/.exec(line)?.[2]
    return name === undefined ? [] : lookups.byText(name)
  },
}

function draw({ lines }: DrawingJob): DrawingResult {
  const path = findPeer('wavedrom')
  const load = createRequire(path)
  let source
  try {
    // WaveDrom's own reader would run it as JavaScript.
    source = (load('json5') as { parse(text: string): Source | null }).parse(lines.join('\n')) ?? {}
  } catch (error) {
    const { lineNumber = lines.length } = error as { lineNumber?: number }
    const cause = messageOf(error).replace(/^JSON5: | at \d+:\d+$/g, '')
    return {
      fault: `it is not JSON5 (${cause}); write plain values, since no JavaScript is run`,
      lineIndex: lineNumber - 1,
    }
  }
  if (!KINDS.some((kind) => Array.isArray(source[kind])))
    return { fault: 'it holds nothing to draw; give it a list under "signal", "reg" or "assign"' }
  const fault = whyTooLarge(source)
  if (fault !== undefined) return { fault }
  measureNames(source.signal, (load('tspan') as { parse: (text: string) => unknown[] }).parse)

  const skin = typeof source.config?.skin === 'string' ? source.config.skin : 'default'
  const skinPath = /^\w+$/.test(skin) ? resolvePeer(`wavedrom/skins/${skin}.js`, path) : undefined
  const engine = load(path) as WaveDrom
  try {
    const tree = engine.renderAny(0, source, load(skinPath ?? 'wavedrom/skins/default.js') as object)
    const ground = skin === 'dark' ? DARK_GROUND : '#fff'
    return {
      svg: editFirstTag(engine.onml.stringify(tree), (root) => root.addStyle(`background:${ground}`)),
      // A type or a digit picks from its own tints.
      hasOwnColours: lines.some((line) => SETS_COLOUR.test(line)),
      remarks: skinPath ? [] : [{ text: `WaveDrom has no skin ${quote(skin)}; use default, narrow, lowkey or dark` }],
    }
  } catch (error) {
    return { fault: `WaveDrom fails on it (${messageOf(error)}); compare it with WaveDrom's tutorial` }
  }
}

/** In a page, its rules for `text` and `.error` would style everything else too. */
function applyStyleSheet(root: Element): void {
  const sheets = elementsOf(root, 'style')
  const rules = sheets.flatMap(({ textContent }) => rulesOf(textContent ?? ''))
  for (const sheet of sheets) sheet.parentNode?.removeChild(sheet)
  for (const element of elementsOf(root).slice(1)) {
    const selectors = [element.tagName, ...(element.getAttribute('class')?.split(' ') ?? []).map((name) => `.${name}`)]
    for (const { selector, declarations } of rules) {
      if (!selectors.includes(selector)) continue
      for (const { property, value } of declarations) if (PROPERTY.test(property)) element.setAttribute(property, value)
    }
    element.removeAttribute('class')
  }
}

function rulesOf(css: string): { selector: string; declarations: Declaration[] }[] {
  return nodesOf(css).flatMap(({ node }) => {
    if (node.type !== 'Rule') return []
    const { start, end } = spanOf(node.prelude)
    const declarations = node.block.children.toArray().flatMap((child) => asDeclaration(child) ?? [])
    return { selector: css.slice(start, end).trim(), declarations }
  })
}

/** A skin defines some 200 bricks, of which a diagram uses a few. */
function removeUnused(root: Element): void {
  const used = new Set(Array.from(elementsOf(root, 'use'), (use) => use.getAttribute('xlink:href')))
  for (const brick of [...(elementsOf(root, 'defs').at(0)?.children ?? [])])
    if (brick.tagName === 'g' && !used.has(`#${brick.getAttribute('id')}`)) brick.parentNode?.removeChild(brick)
}
