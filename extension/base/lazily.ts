import { createRequire } from 'node:module'
import { join } from 'node:path'

/** A module that is loaded on first use, as seen from `directory`. Unlike `import()`, it can be used during conversion. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- only the caller knows the module's type
export function lazily<Module>(directory: string, request: string): () => Module {
  let loaded: Module | undefined
  return () => (loaded ??= createRequire(join(directory, 'index.js'))(request) as Module)
}
