import { build } from 'esbuild'
import { BROWSERS, SOURCE, STAGE } from './paths'

/** Classic scripts, since modules do not load from `file://`. */
export async function scripts(): Promise<void> {
  await build({
    absWorkingDir: SOURCE,
    entryPoints: ['js/*.ts', 'js/vendor/*.ts'],
    outbase: SOURCE,
    outdir: STAGE,
    bundle: true,
    minify: true,
    format: 'iife',
    target: BROWSERS,
  })
}
