// Replaces the compiled base/parsers.js by a bundle of the libraries that it names, so that they need no installing.
import { build } from 'esbuild'
import { join } from 'node:path'
import { PARSER_PACKAGES, writeNotices } from '../ui-bundle/tasks/licenses'
import { onlyTheTokenizer } from '../ui-bundle/tasks/only-the-tokenizer'
import { ROOT } from '../ui-bundle/tasks/paths'

const OUTPUT = join(ROOT, 'build', 'extension')

async function bundleParsers(): Promise<void> {
  await build({
    absWorkingDir: ROOT,
    entryPoints: [join('extension', 'base', 'parsers.ts')],
    outfile: join(OUTPUT, 'base', 'parsers.js'),
    bundle: true,
    minify: true,
    platform: 'node',
    target: 'node20',
    plugins: [onlyTheTokenizer],
  })
  await writeNotices(OUTPUT, PARSER_PACKAGES)
}

void bundleParsers()
