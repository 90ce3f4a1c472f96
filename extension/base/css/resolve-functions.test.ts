import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { resolveFunctions } from './resolve-functions'

const VARIABLES = new Map([
  ['--ink', 'light-dark(navy, white)'],
  ['--loop', 'var(--loop)'],
])

it.each([
  ['fill: light-dark(rgb(1, 2, 3), var(--dark, #121212))', 'fill: rgb(1, 2, 3)'],
  ['a{fill:VAR(--ink);stroke:var(--none, Arial, serif)}', 'a{fill:navy;stroke:Arial, serif}'],
  ['content:"var(--ink)";fill:var(--none)', 'content:"var(--ink)";fill:inherit'],
  ['fill:var(--loop)', 'fill:var(--loop)'],
])('resolves %s', (css, resolved) => {
  expect(resolveFunctions(css, VARIABLES)).toBe(resolved)
})

it('keeps all else as it was typed', async () => {
  const piece = fc.constantFrom('rgb(', '(', ')', ',', ' ', 'a', ';', '"', '1', '\\')
  await fc.assert(
    fc.property(fc.array(piece, { maxLength: 20 }), (pieces) => {
      const css = `/* var( */${pieces.join('')}`
      expect(resolveFunctions(css, VARIABLES)).toBe(css)
    }),
  )
})
