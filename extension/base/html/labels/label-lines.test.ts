import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { Cascade } from '../../css/cascade'
import { Markup } from '../markup'
import { linesOf, widthOf } from './label-lines'
import { FIRST_STYLE } from './label-style'

const lay = (html, room = Infinity) =>
  linesOf(new Markup(`<x>${html}</x>`).elements[0], FIRST_STYLE, new Cascade([]), room)
const wordsOf = (lines) => lines.map(({ runs }) => runs.map(({ text }) => text).join(''))

it.each([
  ['a<br/>b<br/><br/>c', ['a', 'b', '', 'c']],
  [' <div> a\n <b>b</b> </div> <p>c&amp;</p> ', ['a b', 'c&']],
  ['<ol><li>a</li><li>b</li></ol><i style="display:none">c</i>', ['1. a', '2. b']],
])('makes the lines of %j', (html, lines) => {
  expect(wordsOf(lay(html))).toEqual(lines)
})

it('loses no letter, and breaks a line only where it is full', async () => {
  const word = fc.tuple(fc.stringMatching(/^[a-z]{1,6}$/), fc.boolean())
  await fc.assert(
    fc.property(fc.array(word, { minLength: 1 }), fc.integer({ min: 90, max: 400 }), (words, room) => {
      const lines = lay(words.map(([text, isBold]) => (isBold ? `<b>${text}</b>` : text)).join(' '), room)
      expect(wordsOf(lines).join(' ')).toBe(words.map(([text]) => text).join(' '))
      for (const { runs } of lines) expect(widthOf(runs)).toBeLessThanOrEqual(room + 2)
    }),
  )
})
