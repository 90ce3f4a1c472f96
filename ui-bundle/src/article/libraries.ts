/* eslint-disable @typescript-eslint/no-require-imports -- an import would make every build pay for all of them */
import type { HLJSApi } from 'highlight.js'
import { yang } from './yang'

export const loadHighlighter = once(() => {
  const highlighter = require('highlight.js') as HLJSApi
  highlighter.registerLanguage('yang', yang)
  return highlighter
})

export const loadKatex = once(() => require('katex') as typeof import('katex'))

export const loadAsciiMath = once(() => {
  const Parser = require('asciimath2tex') as new () => { parse(source: string): string }
  return new Parser()
})

function once<T>(load: () => T): () => T {
  let value: T | undefined
  return () => (value ??= load())
}
