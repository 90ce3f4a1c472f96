import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { TAG, tagMaker, withoutTags } from '../tags'
import { tagFormulas, typedFormulas } from './tag-formulas'

const typedIn = (source) => {
  const tagged = tagFormulas(source, tagMaker())
  return Array.from(typedFormulas(tagged).values(), ({ start, end }) => withoutTags(tagged.slice(start, end)))
}

it.each([
  [String.raw`a stem:[x_[1\]] b latexmath:c,a[$y$] \stem:[no]`, [String.raw`stem:[x_[1\]]`, 'latexmath:c,a[$y$]']],
  ['[stem#a]\n.Title\n++++\nx\n\n+++\n++++\nText', ['++++\nx\n\n+++\n++++']],
  ['a|[asciimath]\n+++++\n++++\n+++++ |b', ['+++++\n++++\n+++++']],
  [String.raw`+\(a\)+ pass:[\(b\)] \eqref{c}`, [String.raw`+\(a\)+`, String.raw`pass:[\(b\)]`, String.raw`\eqref{c}`]],
  ['stem:[open\n\nclosed] \\( far\n\n\\)', []],
  ['++++\n<p>stem</p>\n++++', []],
])('finds the formulas of %j', (source, typed) => {
  expect(typedIn(source)).toEqual(typed)
})

it('only adds tags, and each span that it finds again holds one, apart from all others', async () => {
  const piece = fc.constantFrom(
    ...'stem:[ ] \\] [stem]\n ++++\n + \\( \\) \\[ \\$ \\begin{a} \\end{a} x \n $&'.split(' '),
  )
  await fc.assert(
    fc.property(fc.array(piece, { maxLength: 24 }), (pieces) => {
      const tagged = tagFormulas(pieces.join(''), tagMaker())
      expect(withoutTags(tagged)).toBe(pieces.join(''))
      let position = 0
      for (const [tag, { start, end }] of typedFormulas(tagged)) {
        expect(start).toBeGreaterThanOrEqual(position)
        expect(tagged.slice(start, end).match(TAG)).toContain(tag)
        position = end
      }
    }),
  )
})
