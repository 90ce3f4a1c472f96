import { join } from 'node:path'
import { ESLint } from 'eslint'
import typescript from 'typescript-eslint'
import { expect, it } from 'vitest'
import { ROOT } from './support/site'

// The project's own settings, less the rules that need the file to exist.
const eslint = new ESLint({ cwd: ROOT, overrideConfig: typescript.configs.disableTypeChecked })

async function refusalsOf(path, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath: join(ROOT, path) })
  return messages
    .filter(({ ruleId, fatal }) => fatal || ruleId === 'project/import-layers')
    .map(({ message }) => message)
}

it.each([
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
])('ESLint refuses in %s: %s', async (path, code, why) => {
  expect(await refusalsOf(path, code)).toEqual([expect.stringContaining(why)])
})

it.each([
  ['extension/features/pictures/plan/a.ts', "import { a } from '../render/a'"],
  ['extension/features/pictures/a.ts', "import { a } from '../../regions/grammar/a'"],
  ['extension/authoring/cli/a.ts', "import { a } from '../../hosts/conversion/a'"],
])('ESLint allows in %s: %s', async (path, code) => {
  expect(await refusalsOf(path, code)).toEqual([])
})
