import { execFileSync } from 'node:child_process'
import { beforeAll, expect, it } from 'vitest'
import { ROOT } from './support/site'

const REFUSED = [
  ['extension/base/html/a.ts', "import type { A } from '../../model/page'", 'base lies below model'],
  ['extension/regions/file/a.ts', "export { a } from '../../features/hotspots/a'", 'regions lies below features'],
  ['extension/features/pictures/a.ts', "export * from '../../hosts/antora/a'", 'features lies below hosts'],
  ['extension/features/pictures/plan/a.ts', "import { a } from '../../diagrams/a'", 'Features do not import'],
  ['extension/hosts/pdf/a.ts', "await import('../../authoring/cli/check.js')", 'hosts lies below authoring'],
  ['extension/index.ts', "type A = typeof import('./authoring/capture/index.js')", 'index lies below authoring'],
  ['extension/model/a.ts', "import { a } from '..'", 'model lies below index'],
  ['extension/misc/a.ts', "import { a } from '../base/lazily'", 'misc is in no layer'],
  ['extension/base/a.ts', "import { a } from '../../ui-bundle/src/strings'", 'nothing from outside'],
  ['ui-bundle/src/a.ts', "import { a } from '../../extension/model/page'", 'only base/'],
]
const ALLOWED = [
  ['extension/features/pictures/plan/a.ts', "import { a } from '../render/a'"],
  ['extension/features/pictures/a.ts', "import { a } from '../../regions/grammar/a'"],
  ['extension/authoring/cli/a.ts', "import { a } from '../../hosts/conversion/a'"],
]

// The project's own settings, less the rules that need the file to exist.
const LINT = `const eslint = new (require('eslint').ESLint)({ overrideConfig: require('typescript-eslint').configs.disableTypeChecked })
  const lint = async ([filePath, code]) => (await eslint.lintText(code, { filePath }))[0].messages
    .filter(({ ruleId, fatal }) => fatal || ruleId === 'project/import-layers').map(({ message }) => message)
  Promise.all(JSON.parse(process.argv[1]).map(lint)).then((all) => console.log(JSON.stringify(all)))`

let refusals
// In a process of its own, since ESLint trips over what Asciidoctor adds to every object.
beforeAll(() => {
  const cases = [...REFUSED, ...ALLOWED]
  const results = JSON.parse(execFileSync(process.execPath, ['--eval', LINT, JSON.stringify(cases)], { cwd: ROOT }))
  refusals = new Map(cases.map(([, code], index) => [code, results[index]]))
})

it.each(REFUSED)('ESLint refuses in %s: %s', (_, code, why) => {
  expect(refusals.get(code)).toEqual([expect.stringContaining(why)])
})

it.each(ALLOWED)('ESLint allows in %s: %s', (_, code) => {
  expect(refusals.get(code)).toEqual([])
})
