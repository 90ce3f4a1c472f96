import type { Plugin } from 'esbuild'

/** htmlparser2 imports a DOM that we do not use, and that would be a third of a bundle. It gets an empty one. */
export const onlyTheTokenizer: Plugin = {
  name: 'only-the-tokenizer',
  setup(build) {
    build.onResolve({ filter: /^dom(?:utils|handler|elementtype)$/ }, ({ path }) => ({ path, namespace: 'empty' }))
    build.onLoad({ filter: /./, namespace: 'empty' }, () => ({ contents: 'module.exports = {}' }))
  },
}
