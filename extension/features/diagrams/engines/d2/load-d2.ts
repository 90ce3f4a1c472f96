import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { createContext, runInContext, type Context } from 'node:vm'
import { findPeer } from '../../../../base/optional-peer'
import { D2_PACKAGE } from './d2-package'
import { furnishRealm } from './furnish-realm'

// All that reaches into the files of D2's package. D2 builds JavaScript from a diagram's text, and the package's own
// loader runs that with all of Node at hand. So we load it into a realm that holds nothing of Node's, and through
// whose walls only text passes.

export type Answer<Data> = { data: Data; error?: undefined } | { error: { message: string } }

interface WasmCompiler {
  Module: new (bytes: Uint8Array) => object
}

const START = `{
  const [go, module] = [new Go(), globalThis.module]
  delete globalThis.module
  go.run(new WebAssembly.Instance(module, go.importObject))
}`

let compiled: object | undefined
let realm: Context | undefined

/** Throws if D2 crashes. The next call then starts it anew. */
export function callD2<Data>(action: 'compile' | 'render', request: object): Answer<Data> {
  realm ??= startD2()
  realm.request = JSON.stringify(request)
  const answer: unknown = runInContext(`try { d2.${action}(request) } catch (error) { '!' + error }`, realm)
  if (typeof answer === 'string' && answer.startsWith('{')) return JSON.parse(answer) as Answer<Data>
  realm = undefined
  throw new Error(`D2 fails on it${typeof answer === 'string' ? ` (${answer.slice(1)})` : ''}`)
}

function startD2(): Context {
  const read = (name: string) => readFileSync(join(dirname(findPeer(D2_PACKAGE)), name))
  const { WebAssembly } = globalThis as unknown as { WebAssembly: WasmCompiler }
  compiled ??= new WebAssembly.Module(read('d2.wasm'))
  const globals = Object.assign(Object.create(null) as object, { module: compiled })
  const context = createContext(globals, { microtaskMode: 'afterEvaluate' })
  const elk = JSON.stringify(`${read('elk.js').toString()};${read('setup.js').toString()}`)
  for (const code of [`(${furnishRealm.toString()})(${elk})`, read('wasm_exec.js').toString(), START])
    runInContext(code, context)
  return context
}
