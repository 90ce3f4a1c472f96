import type { Plugin } from 'esbuild'

/** MathJax imports its default font, whichever it is told to use. */
export const oneMathFont: Plugin = {
  name: 'one-math-font',
  setup(build) {
    build.onResolve({ filter: /^#default-font\// }, ({ path, kind, resolveDir }) =>
      build.resolve(path.replace('#default-font', '@mathjax/mathjax-tex-font/js'), { kind, resolveDir }),
    )
  },
}

/** MathJax's reader of AsciiMath does not run in strict mode, and would set a global of that name. */
export const FOR_MATHJAX = { tsconfigRaw: {}, banner: { js: 'var MathJax;' } }
