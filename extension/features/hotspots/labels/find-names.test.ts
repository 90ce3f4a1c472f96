import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { decoyIn } from '../../../../test/support/decoys'
import { Markup } from '../../../base/html/markup'
import { labelKey } from '../../../regions/file/label-key'
import { findNames } from './find-names'

const namesIn = (html) => findNames(new Markup(html))
const word = fc.stringMatching(/^[A-Za-zé]{1,8}$/)

it('finds each level of any menu path, with the span of its words', async () => {
  const separator = fc.constantFrom(' &gt; ', '&gt;', ' &#8594; ', ' › ')
  await fc.assert(
    fc.property(fc.array(word, { minLength: 2, maxLength: 5 }), separator, (levels, between) => {
      const html = `<p>Open <strong>${levels.join(between)}</strong></p>`
      const [, ...found] = namesIn(html)
      expect(found.map(({ start, end }) => html.slice(start, end))).toEqual(levels)
      expect(found[0].path).toEqual(found)
    }),
  )
})

it('gives spans that can all be wrapped, whatever the markup', async () => {
  const unit = fc.constantFrom(
    '<b>',
    '</b>',
    '<strong>',
    '</strong>',
    '<dt>',
    '</dt>',
    '<i>',
    '</i>',
    '<br>',
    'a',
    ' &gt; ',
  )
  await fc.assert(
    fc.property(fc.string({ unit, maxLength: 20 }), (html) => {
      const page = new Markup(html)
      for (const name of findNames(page)) page.rewrite(name, (words) => `\0${words}\0`)
      expect(page.toString().replaceAll('\0', '')).toBe(html)
    }),
    { numRuns: 1000 },
  )
})

it('finds no name in a script, a comment or an attribute', async () => {
  await fc.assert(fc.property(decoyIn('<strong>Save</strong>'), (html) => void expect(namesIn(html)).toEqual([])))
})

it('a key forgives case, spacing and a closing sign, and no other letter', async () => {
  await fc.assert(
    fc.property(word, word, fc.constantFrom('', ':', '…', '...', ' :'), (a, b, closing) => {
      expect(labelKey(` ${a.toUpperCase()}\u00a0 ${b}${closing}`)).toBe(labelKey(`${a} ${b}`))
      expect(labelKey(`${a} ${b}s`)).not.toBe(labelKey(`${a} ${b}`))
    }),
  )
})
