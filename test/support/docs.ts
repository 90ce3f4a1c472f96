import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { generate, ROOT, scratchDirectory } from './site'

export const DOCS_PAGES = readdirSync(join(ROOT, 'docs', 'modules', 'ROOT', 'pages')).map(
  (name) => `figures/${name.replace('.adoc', '.html')}`,
)

export function buildDocs() {
  return generate(scratchDirectory(), join(ROOT, 'antora-playbook.yml'))
}
