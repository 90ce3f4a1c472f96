import { build, type Plugin } from 'esbuild'
import { onlyTheTokenizer } from './only-the-tokenizer'
import { SOURCE, STAGE } from './paths'

/** MathJax imports its default font, whichever it is told to use. */
const oneMathFont: Plugin = {
  name: 'one-math-font',
  setup(build) {
    build.onResolve({ filter: /^#default-font\// }, ({ path, kind, resolveDir }) =>
      build.resolve(path.replace('#default-font', '@mathjax/mathjax-tex-font/js'), { kind, resolveDir }),
    )
  },
}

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
    target: 'node20',
    plugins: [oneMathFont, onlyTheTokenizer],
    // MathJax's reader of AsciiMath does not run in strict mode, and would set a global of that name.
    tsconfigRaw: {},
    banner: { js: 'var MathJax;' },
    // Handlebars wants the function itself, not a module with a default export.
    footer: { js: 'module.exports=module.exports.default' },
  })
}
