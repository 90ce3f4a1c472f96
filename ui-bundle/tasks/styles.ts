import { build, type Plugin } from 'esbuild'
import { readFile } from 'node:fs/promises'
import { BROWSERS, SOURCE, STAGE } from './paths'

/** KaTeX offers each font in three formats, and every browser that we build for takes the first. */
const woff2Only: Plugin = {
  name: 'woff2-only',
  setup(build) {
    build.onLoad({ filter: /katex\.css$/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')).replace(/, *url\([^)]*\.(?:woff|ttf)\) format\([^)]*\)/g, ''),
      loader: 'css',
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
    plugins: [woff2Only],
  })
}
