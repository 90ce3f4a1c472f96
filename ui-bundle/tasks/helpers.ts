import { build } from 'esbuild'
import { FOR_MATHJAX, oneMathFont } from './math-bundling'
import { onlyTheTokenizer } from './only-the-tokenizer'
import { SOURCE, STAGE } from './paths'

/** Antora loads a helper from a string, so each one is bundled with all that it needs. */
export async function helpers(): Promise<void> {
  await build({
    absWorkingDir: SOURCE,
    entryPoints: ['helpers/*.ts'],
    outbase: SOURCE,
    outdir: STAGE,
    bundle: true,
    minify: true,
    platform: 'node',
    target: 'node26',
    plugins: [oneMathFont, onlyTheTokenizer],
    ...FOR_MATHJAX,
    // Handlebars wants the function itself, not a module with a default export.
    footer: { js: 'module.exports=module.exports.default' },
  })
}
