import { build } from 'esbuild'
import { join } from 'node:path'
import { BROWSERS, EDITOR, ROOT } from './paths'

export async function editor(): Promise<void> {
  await build({
    absWorkingDir: join(ROOT, 'ui-bundle', 'editor'),
    entryPoints: ['index.html', 'editor.tsx', 'editor.css'],
    outdir: EDITOR,
    bundle: true,
    minify: true,
    target: BROWSERS,
    loader: { '.html': 'copy' },
  })
}
