import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { splitSources } from './split-sources'

it('splitSources finds each file and descriptor, whatever commas and spaces the names hold', async () => {
  const name = fc.constantFrom('a.png', 'b, c.WEBP', 'd,e.svg', 'm:f g.avif', 'https://example.org/w_1,h_2/i.jpg?j=1')
  const entry = fc.record({ target: name, descriptor: fc.constantFrom('', '1.5x', '600w') }, { noNullPrototype: true })
  await fc.assert(
    fc.property(fc.array(entry), fc.constantFrom(',', ', ', ' , '), fc.constantFrom('', ','), (entries, comma, end) => {
      expect(
        splitSources(entries.map(({ target, descriptor }) => `${target} ${descriptor}`.trim()).join(comma) + end),
      ).toEqual(entries)
    }),
  )
})
