/* eslint-disable @typescript-eslint/no-require-imports -- an import would make every build pay for all of them */
import type { HLJSApi } from 'highlight.js'
import { hcl } from './hcl'
import { yang } from './yang'

export const loadHighlighter = once(() => {
  const highlighter = require('highlight.js') as HLJSApi
  highlighter.registerLanguage('yang', yang)
  highlighter.registerLanguage('hcl', hcl)
  highlighter.registerAliases(['vue', 'svelte'], { languageName: 'xml' })
  highlighter.registerAliases('shell-session', { languageName: 'shell' })
  return highlighter
})

export const loadMathJax = once(() => require('./math/set-formulas') as typeof import('./math/set-formulas.js'))

function once<T>(load: () => T): () => T {
  let value: T | undefined
  return () => (value ??= load())
}
