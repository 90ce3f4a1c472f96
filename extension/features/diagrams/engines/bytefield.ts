import { readFileSync } from 'node:fs'
import { createContext, runInContext, Script } from 'node:vm'
import { declaredValue } from '../../../base/css/declarations'
import { findPeer } from '../../../base/optional-peer'
import { findCells } from '../../../regions/parts/find-cells'
import { takeCallouts } from '../read/take-callouts'
import type { DrawingJob, DrawingResult } from './drawing-job'
import type { Engine } from './engine'

/** Runs beside the package, and lets only text out. An error's `data` is a Clojure map that has its line. */
const CALL = String.raw`
  try { 'svg::' + returnExports(source) }
  catch (error) { 'fault:' + (/:line (\d+)/.exec(error?.data)?.[1] ?? '') + ':' + String(error?.message ?? error) }`

const TOO_MANY_STEPS = 'bytefield-svg stopped it, because it takes too many steps; look for a loop that does not end'

/** A comment, a character, a pattern or a string. */
const LITERAL = /;.*|\\[^]|#?"(?:\\[^]|[^"\\])*"/g
/** Where the private characters start that stand in for `<` and `&`. */
const STAND_INS = 0xf700
const STAND_IN = /[\uf726\uf73c]/g

let script: Script | undefined

export const bytefield: Engine = {
  names: ['bytefield'],
  packages: ['bytefield-svg'],
  peer: { name: 'bytefield-svg', version: '1' },
  prepare: ({ lines }) => takeCallouts(lines),
  draw,

  finish(root) {
    const style = root.getAttribute('style') ?? ''
    if (declaredValue(style, 'background', 'background-color') === undefined)
      root.setAttribute('style', `background:#fff;${style}`)
  },

  findParts: findCells,
  partsOfLine(lookups, line) {
    const label = /"(.+?)"/.exec(line)?.[1]
    return label === undefined ? [] : lookups.byText(label)
  },
}

/**
 * The source is a program for the package's Clojure interpreter, from which JavaScript's own objects can be reached.
 * So each gets a new realm that holds nothing of Node's, and in which no text can become code.
 */
function draw({ lines }: DrawingJob): DrawingResult {
  script ??= new Script(readFileSync(findPeer('bytefield-svg'), 'utf8'))
  const globals = Object.assign(Object.create(null) as object, { source: hideMarkup(lines.join('\n')) })
  const realm = createContext(globals, {
    codeGeneration: { strings: false, wasm: false },
    microtaskMode: 'afterEvaluate',
  })
  script.runInContext(realm)
  const answer: unknown = runInContext(CALL, realm)
  const [, kind, line, text = ''] = /^(\w+):(\d*):(.*)/s.exec(typeof answer === 'string' ? answer : '') ?? []
  if (kind === 'svg') return { svg: text.replace(STAND_IN, (sign) => `&#${sign.charCodeAt(0) - STAND_INS};`) }
  // Version 1.11 also ends its message with the line.
  const words = text.replace(/ ?\[at line \d+, column \d+\]/, '')
  const said = words.replace(STAND_IN, (sign) => String.fromCharCode(sign.charCodeAt(0) - STAND_INS))
  return {
    fault: said === 'Interrupted' ? TOO_MANY_STEPS : `bytefield-svg says: ${said}`,
    lineIndex: line ? Number(line) - 1 : undefined,
  }
}

/** The package writes a string into its SVG as it is. An entity stays one, as authors have had to type those. */
function hideMarkup(source: string): string {
  return source.replace(LITERAL, (literal) =>
    /^["\\]/.test(literal)
      ? literal.replace(/<|&(?!#?\w+;)/g, (sign) => String.fromCharCode(STAND_INS + sign.charCodeAt(0)))
      : literal,
  )
}
