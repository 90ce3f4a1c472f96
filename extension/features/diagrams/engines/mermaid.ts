import { lazily } from '../../../base/lazily'
import type { SourceLine } from '../../../model/diagram'
import { takeCallouts } from '../read/take-callouts'
import type { Engine } from './engine'
import { findMarkedParts } from './marked-parts'
import { ELK_PACKAGE } from './mermaid/packages'

const loadWidener = lazily<typeof import('./mermaid/widen-to-texts.js')>(__dirname, './mermaid/widen-to-texts')

const COMMENT_OR_BLANK = /^\s*(?:%%|$)/

export const mermaid: Engine = {
  names: ['mermaid'],
  packages: ['mermaid', ELK_PACKAGE],
  // Older versions lay out their text in a browser.
  peer: { name: 'mermaid', version: '13' },
  imageNames: /(?<=\bimg\s*:\s*["']|<img\s[^<>]*?\bsrc\s*=\s*["'])(?!data:)[^"']+/g,

  readOptions({ get, readFile }) {
    const file = get('config')
    return { theme: get('theme'), background: get('background'), config: file && readFile(file) }
  },

  titleOf: (lines) => lines.map(({ text }) => /^\s*accTitle\s*:\s*(.*\S)/.exec(text)?.[1]).find(Boolean),
  prepare: ({ lines }) => lowerCallouts(takeCallouts(lines)),
  isFleeting: (lines) => hasLine(lines, /^\s*gantt\b/) && !hasLine(lines, /^\s*todayMarker\s+off\b/),
  draw: async (job) => (await import('./mermaid/draw-mermaid.js')).drawMermaid(job),
  reframe: (root) => loadWidener().widenToTexts(root),
  findParts: findMarkedParts,
}

function hasLine(lines: readonly string[], pattern: RegExp): boolean {
  return lines.some((line) => pattern.test(line))
}

/** Other tools want a comment on a line of its own, so its callouts belong to the next statement, or else the last. */
function lowerCallouts(lines: readonly SourceLine[]): SourceLine[] {
  const lowered = lines.map((line) => ({ ...line }))
  const isStatement = ({ text }: SourceLine) => !COMMENT_OR_BLANK.test(text)
  for (const [index, line] of lowered.entries()) {
    if (!line.callouts || isStatement(line)) continue
    const statement = lowered.slice(index).find(isStatement) ?? lowered.findLast(isStatement)
    if (!statement) continue
    statement.callouts = [...line.callouts, ...(statement.callouts ?? [])]
    line.callouts = undefined
  }
  return lowered
}
