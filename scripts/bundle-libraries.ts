// Replaces some compiled modules by bundles of the libraries that they use, so that those need no installing.
import { build } from 'esbuild'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { MATH_PACKAGES, PARSER_PACKAGES, writeNotices } from '../ui-bundle/tasks/licenses'
import { FOR_MATHJAX, oneMathFont } from '../ui-bundle/tasks/math-bundling'
import { onlyTheTokenizer } from '../ui-bundle/tasks/only-the-tokenizer'
import { ROOT } from '../ui-bundle/tasks/paths'

const OUTPUT = join(ROOT, 'build', 'extension')

function bundle(module: string, options: Parameters<typeof build>[0]): Promise<unknown> {
  return build({
    absWorkingDir: ROOT,
    entryPoints: [join('extension', `${module}.ts`)],
    outfile: join(OUTPUT, `${module}.js`),
    bundle: true,
    minify: true,
    platform: 'node',
    target: 'node26',
    ...options,
  })
}

async function bundleLibraries(): Promise<void> {
  await bundle('base/parsers', { plugins: [onlyTheTokenizer] })
  await bundle('base/schema', {})
  await bundle('features/diagrams/engines/mermaid/iconify', {})
  await bundle('base/math/draw-formulas', { plugins: [oneMathFont], ...FOR_MATHJAX })
  // These are in that bundle, and could not load by themselves.
  for (const name of ['typeset.js', 'tex-packages.js']) rmSync(join(OUTPUT, 'base', 'math', name))
  await writeNotices(OUTPUT, [...MATH_PACKAGES, ...PARSER_PACKAGES, '@iconify/utils', 'valibot'])
}

void bundleLibraries()
