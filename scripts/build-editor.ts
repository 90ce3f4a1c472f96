// Bundles the page of `antora-figures edit`, which the editor's server reads from build/editor.
import { build } from 'esbuild'
import { rm } from 'node:fs/promises'
import { join } from 'node:path'
import { writeNotices } from '../ui-bundle/tasks/licenses'
import { BROWSERS, ROOT } from '../ui-bundle/tasks/paths'

const OUTPUT = join(ROOT, 'build', 'editor')

async function buildEditor(): Promise<void> {
  await rm(OUTPUT, { recursive: true, force: true })
  await build({
    absWorkingDir: join(ROOT, 'extension', 'authoring', 'editor', 'page'),
    entryPoints: ['index.html', 'editor.tsx', 'editor.css'],
    outdir: OUTPUT,
    bundle: true,
    minify: true,
    target: BROWSERS,
    loader: { '.html': 'copy' },
  })
  await writeNotices(OUTPUT, ['@preact/signals', '@preact/signals-core', 'fastest-levenshtein', 'preact'])
}

void buildEditor()
