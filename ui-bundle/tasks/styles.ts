import { build, type Plugin } from 'esbuild'
import { createStylesheet } from '../src/article/math/set-formulas'
import { BROWSERS, SOURCE, STAGE } from './paths'

const mathJax: Plugin = {
  name: 'mathjax',
  setup(build) {
    build.onResolve({ filter: /^mathjax:/ }, ({ path }) => ({ path, namespace: 'mathjax' }))
    build.onLoad({ filter: /./, namespace: 'mathjax' }, () => ({
      contents: createStylesheet(),
      loader: 'css',
      resolveDir: SOURCE,
    }))
  },
}

export async function styles(): Promise<void> {
  await build({
    absWorkingDir: SOURCE,
    entryPoints: ['css/*.css'],
    outbase: SOURCE,
    outdir: STAGE,
    bundle: true,
    minify: true,
    target: BROWSERS,
    // Icons are masks, which a page on file:// may not fetch.
    loader: { '.svg': 'dataurl', '.woff2': 'file' },
    assetNames: 'font/[name]',
    plugins: [mathJax],
  })
}
