import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { typesetMath } from './typeset-math'

describe('typesetMath', () => {
  it.each([
    '<p>\\$5 and \\$6</p>',
    '<code>\\(a\\)</code>',
    '<pre>\\$a\\$</pre>',
    '<p>use \\( and \\)</p>',
    '<img alt="\\(a\\)">',
  ])('leaves %s alone', (html) => {
    expect(typesetMath(html)).toBe(html)
  })

  it('shows the source of a formula with a mistake', () => {
    expect(typesetMath('\\(\\frak{&lt;\\)')).toMatch(/^<code class="stem-error" title="[^"<]+">\\frak\{&lt;<\/code>$/)
  })

  it('never lets the text of a formula become markup', () => {
    const token = fc.constantFrom(
      '\\(',
      '\\)',
      '\\$',
      'x',
      '^',
      '{',
      '}',
      '(',
      '"',
      ' ',
      '\\text{',
      '&lt;script&gt;',
      '\\href{a}{b}',
    )
    fc.assert(
      fc.property(fc.array(token, { maxLength: 12 }), (tokens) => {
        expect(typesetMath(`<p>\\(${tokens.join('')}\\)</p>`)).not.toMatch(/<script|<a /)
      }),
    )
  })
})
