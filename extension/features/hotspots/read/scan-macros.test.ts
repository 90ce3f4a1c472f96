import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { replaceMacros } from './scan-macros'

const words = fc
  .array(fc.constantFrom('a', ' ', ',', '=', ':', '"', '\n', '$&', 'btn:[b]', '[[c]]'))
  .map((tokens) => tokens.join(''))

describe('replaceMacros', () => {
  it('hands over each text as typed, and leaves what is around it', async () => {
    await fc.assert(
      fc.property(fc.array(fc.tuple(words, words)), (pairs) => {
        const source = pairs.map(([before, text]) => `${before} hotspot:1, 2[${text}]`).join('')
        const expected = pairs.map(([before, text]) => `${before} <1, 2|${text}>`).join('')
        expect(replaceMacros(source, ({ target, text }) => `<${target}|${text}>`)).toBe(expected)
      }),
    )
  })

  it('loses nothing but backslashes from any text', async () => {
    const soup = fc.array(fc.constantFrom('hotspot:', '1', 'a', ' ', '[', ']', '\\', '(', 'text(', ')'), {
      maxLength: 40,
    })
    await fc.assert(
      fc.property(soup, (tokens) => {
        const source = tokens.join('')
        const output = replaceMacros(source, ({ target, text }) => `hotspot:${target}[${text}]`)
        expect(output.replaceAll('\\', '')).toBe(source.replaceAll('\\', ''))
      }),
    )
  })

  it('ends a text with a lone opening bracket at the next closing one', () => {
    expect(replaceMacros('hotspot:1,1[the [ key] is', ({ text }) => `<${text}>`)).toBe('<the [ key> is')
  })
})
