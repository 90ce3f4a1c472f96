import { readFileSync } from 'node:fs'
import { createContext, runInContext, Script } from 'node:vm'
import { declaredValue } from '../../../base/css/declarations'
import { findPeer } from '../../../base/optional-peer'
import { findCells } from '../../../regions/parts/find-cells'
import { takeCallouts } from '../read/take-callouts'
import type { DrawingJob, DrawingResult } from './drawing-job'
import type { Engine } from './engine'

/** Runs beside the package, and lets only text out. */
const CALL = `try { 'svg:' + returnExports(source) } catch (error) { 'fault:' + String(error?.message ?? error) }`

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
  const globals = Object.assign(Object.create(null) as object, { source: lines.join('\n') })
  const realm = createContext(globals, {
    codeGeneration: { strings: false, wasm: false },
    microtaskMode: 'afterEvaluate',
  })
  script.runInContext(realm)
  const answer: unknown = runInContext(CALL, realm)
  const [, kind, text = ''] = /^(\w+):(.*)/s.exec(typeof answer === 'string' ? answer : '') ?? []
  if (kind === 'svg') return { svg: text }
  const place = / ?\[at line (\d+), column \d+\]/.exec(text)
  return {
    fault: `bytefield-svg says: ${text.replace(place?.[0] ?? '', '')}`,
    lineIndex: place ? Number(place[1]) - 1 : undefined,
  }
}
