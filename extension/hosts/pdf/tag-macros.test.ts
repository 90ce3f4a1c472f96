import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { resolveTags, tagMacros } from './tag-macros'

it('gives back any text as it was typed, if conversion took none of its macros', async () => {
  const piece = fc.constantFrom(
    'hotspot:',
    '1,1',
    '[',
    ']',
    '\\',
    '\n',
    ' ',
    'a',
    ',figure=b',
    '$&',
    'image::',
    'xref:a#b',
    'figures::',
    'stem:[',
  )
  await fc.assert(
    fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => {
      const tagged = tagMacros(pieces.join(''))
      expect(resolveTags(tagged, tagged, () => 'taken')).toBe(pieces.join(''))
    }),
  )
})
